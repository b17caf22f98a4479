% The standard form is false if no task occurs, where the plain one holds.
predicate fzn_span_reif(
  var opt int: span_start, var int: span_duration, array[int] of var opt int: start,
  array[int] of var int: duration, var bool: b) =
  let { var int: first = deopt(span_start); var int: last = first + span_duration } in
  b <-> (absent(span_start) /\ span_duration = 0 /\ forall(s in start)(absent(s))) \/
        (occurs(span_start) /\
         forall(i in index_set(start))(
           absent(start[i]) \/ (first <= deopt(start[i]) /\ deopt(start[i]) + duration[i] <= last)) /\
         exists(s in start)(occurs(s) /\ deopt(s) = first) /\
         exists(i in index_set(start))(occurs(start[i]) /\ deopt(start[i]) + duration[i] = last));
