"""What the methods return. The fields are the keys that the command prints with `--json`."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, ClassVar, Literal

    from ._rule import Action, Rule


class Record:
    """Fields as attributes."""

    _defaults: ClassVar[dict[str, Any]] = {}
    _nested: ClassVar[dict[str, Any]] = {}

    def __init__(self, fields: dict[str, Any]) -> None:
        vars(self).update(self._defaults, **fields)
        for name, kind in self._nested.items():
            if inner := fields.get(name):
                vars(self)[name] = [kind(item) for item in inner] if isinstance(inner, list) else kind(inner)

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and self._shown() == other._shown()

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{name}={value!r}' for name, value in self._shown().items())})"

    def _shown(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if not name.startswith("_")}


class Cause(Record):
    """A passage that says why a run failed. What is not known is `None`."""

    line: int
    first_line: int
    last_line: int
    message: str
    text: str
    kind: str
    origin: Literal["code", "infrastructure", "unknown"]
    step: str | None
    test: str | None
    file: str | None
    file_line: int | None
    format: str | None
    log: str | None
    repeats: int | None
    _defaults: ClassVar[dict[str, Any]] = dict.fromkeys(
        ("step", "test", "file", "file_line", "format", "log", "repeats")
    )


class Match(Record):
    """A rule that holds for a failure. Its advice and actions are filled in."""

    rule: str
    collection: str
    description: str
    stage: Literal["name", "tags", "hybrid"]
    line: int | None
    log: str | None
    cause: int | None
    evidence: str
    captures: dict[str, str]
    advice: str | None
    actions: list[Action]
    source: dict[str, str] | None
    context: list[dict[str, Any]]
    definition: Rule
    _defaults: ClassVar[dict[str, Any]] = {"source": None, "log": None}

    def __init__(self, fields: dict[str, Any]) -> None:
        from ._rule import Action, Rule

        super().__init__(fields)
        self.actions = [Action.from_dict(action) for action in fields["actions"]]
        self.definition = Rule.from_dict(fields["definition"])


class Similar(Record):
    """A rule that resembles the failure but does not hold."""

    rule: str
    description: str
    score: float
    why_not: str
    advice: str | None


class Resolution(Record):
    """The causes, and the rules that hold or else the nearest, each best first. It is true if a rule holds."""

    causes: list[Cause]
    omitted_causes: int
    passed: bool
    matches: list[Match]
    similar: list[Similar]
    _nested: ClassVar[dict[str, Any]] = {"causes": Cause, "matches": Match, "similar": Similar}

    def __bool__(self) -> bool:
        return bool(self.matches)


class SearchResult(Record):
    rule: str
    score: float
    description: str


class SearchResults(Record):
    """Rules by similarity. `mode` is what really answered: keywords, if no model was at hand."""

    mode: Literal["hybrid", "vector", "keyword"]
    results: list[SearchResult]
    _nested: ClassVar[dict[str, Any]] = {"results": SearchResult}


class Finding(Record):
    """One reason to refuse a rule."""

    kind: str
    rule: str
    message: str


class Skipped(Record):
    source: str
    reason: str


class ImportReport(Record):
    imported: int
    unchanged: int
    skipped: list[Skipped]
    warnings: list[str]
    updated: list[str]
    removed: list[str]
    with_actions: list[str]
    drafts: list[str]
    copied: list[str]
    _nested: ClassVar[dict[str, Any]] = {"skipped": Skipped}


class RuleStats(Record):
    rule: str
    collection: str
    matches: int
    fixes: int
    failures: int
    failing: bool
    last_seen: str


class Stats(Record):
    """What a knowledge base has done so far."""

    rules: list[RuleStats]
    explorations: int
    rules_learned: int
    llm_rule_runs: int
    input_tokens: int
    output_tokens: int
    _nested: ClassVar[dict[str, Any]] = {"rules": RuleStats}


class Decision(Record):
    """The guard's answer. It is true only if the call is allowed."""

    decision: Literal["allow", "ask", "deny"]
    reason: str
    rule: str | None
    policy: str
    request_id: str
    policy_version: str
    timestamp: str
    approval: str | None
    risk_score: float | None
    shadow: Literal["ask", "deny"] | None
    remarks: list[dict[str, Any]]
    _defaults: ClassVar[dict[str, Any]] = {"approval": None, "risk_score": None, "shadow": None}

    def __bool__(self) -> bool:
        return self.decision == "allow"


class AuditEntry(Decision):
    """A decision on record, and the call that it was on."""

    id: int
    run: str | None
    call: dict[str, Any]


class Approval(Record):
    """A call that waits, or waited, for an operator. Secrets in its arguments are masked."""

    id: str
    run: str | None
    tool: str
    arguments: dict[str, Any]
    agent_id: str | None
    reason: str
    status: Literal["pending", "approved", "rejected", "modified", "expired"]
    asked_at: str
    expires_at: str
    operator: str | None
    note: str | None
    used: bool


class Step(Record):
    """One step of a run. `review` is the ask that a speculative run went through here."""

    number: int
    at: str
    tool: str
    arguments: dict[str, Any]
    status: Literal["waiting", "running", "unknown", "done", "failed", "denied"]
    decision: Decision | None
    result: Any
    costs: dict[str, str]
    review: str | None
    _nested: ClassVar[dict[str, Any]] = {"decision": Decision}


class Run(Record):
    """A run of an agent. `result` is what it has just returned, and `approval` what it has just stopped for."""

    id: str
    name: str
    status: Literal["running", "suspended", "interrupted", "forked", "completed", "failed"]
    budgets: dict[str, str]
    forked_from: str | None
    steps: int
    flagged: int
    result: Any
    approval: Approval | None
    _defaults: ClassVar[dict[str, Any]] = {"result": None, "approval": None, "forked_from": None}
