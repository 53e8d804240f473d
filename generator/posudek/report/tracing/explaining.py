"""Explains any number: a result by its recorded steps, or else by its method and its rows."""

from dataclasses import replace
from functools import reduce

from posudek.analyses import method_named
from posudek.analyses.method import Sample
from posudek.analyses.runner import Computation
from posudek.analyses.sourced import (
    Cell,
    Operation,
    Path,
    part_at,
    source_of,
    sourced_number,
    with_sources,
)
from posudek.analyses.steps import Procedure, Steps
from posudek.report.review import line_ranges
from posudek.report.tracing.formulas import operands_of
from posudek.report.tracing.inputs import InputExplainer
from posudek.report.tracing.step import Step
from posudek.report.words import Words


def recorded_steps(computation: Computation, say: Words, name: str) -> Steps:
    result = say.values["results"][name]
    steps = Steps(say.values["results"], say.values["subject"], name)
    if record := method_named(result.method).steps:
        settings = with_sources(computation.settings[name], ("case", "analyses", name))
        try:
            record(steps, settings, result)
        except ArithmeticError:
            # A textbook formula can fail where the method's careful one does not, as at a rate
            # next to zero. The figures that are left show their method.
            steps.mismatches.append(("analyses", name))
    return steps


class Explainer(InputExplainer):
    def __init__(self, computation: Computation, say: Words) -> None:
        super().__init__(computation, say)
        self.recorded = {
            name: recorded_steps(computation, say, name).recorded for name in computation.results
        }
        self.methods: dict[str, str] = {}

    def explain(self, number: float) -> Step:
        source, step = source_of(number), Step(float(number))
        if isinstance(source, Cell):
            return self._cell(step, source)
        if source is None or isinstance(source, Operation):
            return self._computed(replace(step, label=self.words["computed"]), number)
        if source[0] == "case":
            return self._key(step, source[1:])
        if source[0] == "formulas":
            return self._typed_formula(replace(step, label=self.words["computed"]), source[1])
        if source[0] == "stated":
            return self._stated(step, int(source[1]), source[2])
        return self._result(step, source)

    def _computed(self, step: Step, formula: float) -> Step:
        return replace(step, formula=formula, inputs=list(operands_of(formula)))

    def _result(self, step: Step, path: Path) -> Step:
        name = path[1]
        step = self._named(step, name, self.computation.results[name], path[2:])
        label, step = step.label, replace(step, label=step.label or self.words["result"])
        recorded = self.recorded[name].get(path)
        if recorded is None and self._repeats_a_setting(path, step.value):
            recorded = sourced_number(step.value, ("case", *path))
        if recorded is None:
            if step.value == 0 and self.recorded[name]:
                return replace(step, note=self.words["nothing"], is_fixed=True)
            return replace(step, note=self._method(name), origin=f"results.json: {'.'.join(path)}")
        if isinstance(recorded, Procedure):
            note = self.say.about(name).entry(f"trace.procedures.{recorded.how}")
            return replace(step, note=note, inputs=list(recorded.inputs))
        source = source_of(recorded)
        if source is None:
            return replace(step, note=self.words["fixed"], is_fixed=True)
        is_other_result = isinstance(source, tuple) and source[0] == "analyses"
        if isinstance(source, Operation) or is_other_result:
            return self._computed(step, recorded)
        given = self.explain(recorded)
        return replace(
            given, label=label or given.label, owners=step.owners, position=step.position
        )

    def _repeats_a_setting(self, path: Path, value: float) -> bool:
        setting = reduce(part_at, path[2:], self.computation.settings[path[1]])
        return isinstance(setting, float) and setting == value

    def _method(self, name: str) -> str:
        """For a figure without recorded steps: its method, and the rows that it used."""
        if name not in self.methods:
            voice = self.say.about(name)
            sample = getattr(self.computation.results[name], "sample", None)
            note = voice.plain("trace.method", title=voice.plain("title", position=None))
            self.methods[name] = f"{note} {self._rows(sample)}" if sample else note
        return self.methods[name]

    def _rows(self, sample: Sample) -> str:
        table = self.computation.tables[sample.table]
        lines = ""
        if not self.case.report.is_short:
            left_out = {line for reason in sample.left_out for line in reason.lines}
            lines = line_ranges(sorted(set(map(int, table.lines[table.rows])) - left_out))
        return self.say.plain("trace.rows", sample=sample, file=table.file, lines=lines)

    def _stated(self, step: Step, position: int, field_name: str) -> Step:
        if field_name == "claimed":
            return replace(
                self._key(step, ("stated", str(position), "value")), label=self.words["stated"]
            )
        step = replace(step, label=self.words["computed"])
        if field_name == "recomputed":
            return self._typed_formula(step, self.case.typed["stated"][position]["result"])
        claim = self.say.values["stated"][position]
        if field_name == "gap":
            return self._computed(step, claim.claimed - claim.recomputed)
        if field_name == "share":
            return self._computed(step, claim.gap / abs(claim.recomputed))
        return self._key(step, ("stated", str(position), field_name))
