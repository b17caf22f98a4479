# shellcheck shell=bash
# What the scripts need to know about the machine.

# nproc respects the limits of a container, but not every system has it.
processor_count() {
  nproc 2>/dev/null || getconf _NPROCESSORS_ONLN
}
