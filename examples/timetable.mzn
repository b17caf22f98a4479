% An exam timetable that asks for too much. To see which wishes clash, run:
%   minizinc --solver facet --explain --keep-paths examples/timetable.mzn

include "all_different.mzn";

enum Exam = {Algebra, Biology, Chemistry, Drama, English, French, Geology};
set of Exam: sciences = {Biology, Chemistry, Geology};
array[Exam] of var 1..8: slot;

constraint :: "one hall" all_different(slot);

constraint :: "the lab needs two slots to reset"
  forall(a, b in sciences where a < b)(slot[a] + 3 <= slot[b] \/ slot[b] + 3 <= slot[a]);

constraint :: "algebra before the sciences" forall(s in sciences)(slot[Algebra] < slot[s]);

constraint :: "french before drama" slot[French] < slot[Drama];

constraint :: "a break between the languages" slot[French] + 1 != slot[English];

constraint :: "english ends the week" forall(e in Exam where e != English)(slot[e] < slot[English]);

solve satisfy;
