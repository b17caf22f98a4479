include "facet_image.mzn";
include "fzn_nvalue.mzn";

predicate fzn_range(array[int] of var int: xs, var set of int: domain, var set of int: image) =
  facet_is_range(xs, domain, image) /\ card(image) <= card(domain) /\
  fzn_nvalue(card(image) + 1, facet_picks(xs, domain, facet_spare(image)));
