% Timetable a festival so that it ends as early as possible. A stage holds one act at a time, a
% musician can't be in two bands at once, and the headliner plays last, with no competition.
include "disjunctive.mzn";

enum Act;
enum Stage;
int: opening_hour;
int: changeover;                          % minutes between two acts on a stage
array[Act] of int: length;                % minutes
array[Act] of Stage: stage;
array[int] of set of Act: shared_musician;
Act: headliner;

int: horizon = sum(a in Act)(length[a] + changeover);
array[Act] of var 0..horizon: start;      % minutes after opening
var int: finish = start[headliner] + length[headliner];

predicate one_at_a_time(set of Act: acts, int: gap) =
  disjunctive([start[a] | a in acts], [length[a] + gap | a in acts]);

constraint forall(s in Stage)(one_at_a_time({a | a in Act where stage[a] = s}, changeover));
constraint forall(acts in shared_musician)(one_at_a_time(acts, 0));
constraint forall(a in Act where a != headliner)(start[a] + length[a] <= start[headliner]);

solve :: int_search(start, smallest, indomain_split) minimize finish;

function string: clock(int: minutes) =
  "\(opening_hour + minutes div 60):\(minutes mod 60 div 10)\(minutes mod 10)";
function string: padded(string: text) = text ++ concat([" " | _ in string_length(text)..7]);

output [
  clock(fix(start[a])) ++ "-" ++ clock(fix(start[a]) + length[a]) ++ "  " ++
  padded(show(stage[a])) ++ "\(a)\n"
  | a in sort_by([a | a in Act], [fix(start[a]) | a in Act])
];
