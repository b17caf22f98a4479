% Each Steiner triple system once: its blocks are in order.
include "steiner-triples.mzn";

constraint forall(i in 1..blocks - 1)(block[i] < block[i + 1]);
