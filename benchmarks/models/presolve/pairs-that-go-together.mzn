% Each parcel goes with its twin, so the load cannot be odd. For `probing`.
int: pairs = 60;
function int: weight(int: i) = 1000 + 37 * i * i mod 997;

array[1..pairs, 1..2] of var bool: is_loaded;
array[1..pairs] of var bool: is_booked;

constraint forall(i in 1..pairs)(
  (not is_loaded[i, 1] \/ is_booked[i]) /\ (not is_booked[i] \/ is_loaded[i, 2]) /\
  (not is_loaded[i, 2] \/ is_loaded[i, 1]));
constraint sum(i in 1..pairs, j in 1..2)(weight(i) * is_loaded[i, j]) = 90001;
