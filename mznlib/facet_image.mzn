% The set has just the values that the xs take.
predicate facet_image(array[int] of var int: xs, var set of int: image);

% A value outside the image stands in for each x outside the domain.
function int: facet_spare(var set of int: image) = min(ub(image) union {0}) - 1;

function array[int] of var int: facet_picks(
  array[int] of var int: xs, var set of int: domain, int: spare) =
  [spare] ++ [[spare, xs[i]][1 + (i in domain)] | i in ub(domain)];

predicate facet_is_range(array[int] of var int: xs, var set of int: domain, var set of int: image) =
  forall(i in ub(domain))(i in domain -> xs[i] != facet_spare(image)) /\
  facet_image(facet_picks(xs, domain, facet_spare(image)), image union {facet_spare(image)});
