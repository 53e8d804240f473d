from posudek.commands.launcher import run

run()
