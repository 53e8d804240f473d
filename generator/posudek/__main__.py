from posudek.cli import app

app(prog_name="posudek")
