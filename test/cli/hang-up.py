"""Runs a command on a terminal, closes that once a run has begun, and ends with its status."""
import os
import pty
import sys

process, terminal = pty.fork()
if process == 0:
    os.execvpe(sys.argv[1], sys.argv[1:], {**os.environ, "TERM": "xterm"})
shown = b""
while b"particles" not in shown:
    shown += os.read(terminal, 4096)
os.close(terminal)
sys.exit(os.waitstatus_to_exitcode(os.waitpid(process, 0)[1]))
