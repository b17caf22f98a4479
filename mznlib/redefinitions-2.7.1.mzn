% All native.

predicate float_ceil(var float: x, var int: y);
predicate float_floor(var float: x, var int: y);
predicate float_round(var float: x, var int: y);

predicate float_ceil_reif(var float: x, var int: y, var bool: b) = b <-> ceil(x) = y;
predicate float_floor_reif(var float: x, var int: y, var bool: b) = b <-> floor(x) = y;
predicate float_round_reif(var float: x, var int: y, var bool: b) = b <-> round(x) = y;
