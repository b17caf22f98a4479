% The standard form aborts. With none, MiniZinc reifies the plain definition.
