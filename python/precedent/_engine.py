"""`Precedent`: one knowledge base, and the functions that its rules and models may call."""

from __future__ import annotations

import os

from ._errors import RuleRefusedError
from ._exchange import native, request
from ._failure import given
from .results import Finding, ImportReport, Resolution, SearchResults, Stats

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Mapping
    from pathlib import Path
    from typing import Any, Literal, TypeVar

    from ._failure import Failure
    from ._functions import Offer
    from ._rule import Rule
    from .results import Approval

    F = TypeVar("F", bound=Callable[..., Any])


def words(names: Iterable[str] | None) -> list[str]:
    """One name stands for itself, and not for its letters."""
    return [names] if isinstance(names, str) else list(names or ())


class Precedent:
    """A knowledge base. It may be shared between threads.

    `kb` is its folder. Left out, that is `PRECEDENT_KB`, else the nearest `.precedent/` upward, else the starter
    library alone. `create` makes the folder if need be, `builtin=False` leaves out the starter library, and `offline`
    downloads nothing.

    The other arguments concern models. What `allow` does not cover is put to `on_ask`, and without that it is denied.
    """

    def __init__(
        self,
        kb: str | os.PathLike[str] | None = None,
        *,
        create: bool = False,
        builtin: bool = True,
        offline: bool = False,
        llm: str | None = None,
        llm_secondary: str | None = None,
        session_limit: int | None = None,
        max_tool_calls: int | None = None,
        max_tokens: int | None = None,
        allow: Iterable[Literal["write", "command", "action", "all"]] = (),
        budgets: Mapping[str, float] | None = None,
        on_ask: Callable[[Approval], object] | None = None,
    ) -> None:
        self._builtin, self._offline = builtin, offline
        self._engine = native.Engine(None if kb is None else os.fspath(kb), create, builtin, offline, None, [])
        self._actions: dict[str, Callable[..., Any]] = {}
        self._tools: dict[str, Callable[..., Any]] = {}
        self._on_ask = on_ask
        self._skips_unknown = False
        self._terms: dict[str, Any] = {
            "model": llm,
            "secondary_model": llm_secondary,
            "max_explorations": session_limit,
            "max_tool_calls": max_tool_calls,
            "max_tokens": max_tokens,
            "allow": words(allow),
            "budgets": dict(budgets or {}),
        }

    @property
    def path(self) -> Path | None:
        """The folder, unless the starter library alone answers."""
        from pathlib import Path

        return Path(self._engine.path) if self._engine.path else None

    def match(
        self,
        failure: Failure,
        *,
        rules: Iterable[str] | None = None,
        tags: Iterable[str] | None = None,
        collection: str = "default",
        fallback: bool = True,
        all: bool = False,
        similar: int = 3,
        baseline: Failure | list[Failure] | tuple[Failure, ...] = (),
    ) -> Resolution:
        """Finds the causes, and the rule that holds, `all` that do, or else up to `similar` near ones. Nothing is run.

        A failure is a log as text or bytes, a `Path` to one, a mapping of facts, or an exception. The `rules` named
        are tried first, then those with any of the `tags`, and with `fallback` the whole collection. `baseline` is one or
        more logs of the same job that passed, whose lines are no cause.
        """
        options = {**self._matching(rules, tags, collection, fallback), "all": all, "similar": similar}
        passed = baseline if isinstance(baseline, (list, tuple)) else [baseline]
        asked = {"failure": given(failure), "options": options, "baseline": [given(log) for log in passed]}
        return Resolution(request(self._engine, {"match": asked}))

    def search(
        self,
        query: Failure,
        *,
        limit: int = 10,
        mode: Literal["hybrid", "vector", "keyword"] = "hybrid",
        tags: Iterable[str] | None = None,
        collection: str = "default",
    ) -> SearchResults:
        """Ranks rules by their similarity to a failure or to a few words, conditions aside."""
        options = {"limit": limit, "mode": mode, "tags": words(tags), "collection": collection}
        return SearchResults(request(self._engine, {"search": {"failure": given(query), "options": options}}))

    def add(
        self,
        rule: Rule | Mapping[str, Any] | str | os.PathLike[str],
        *,
        failure: Failure | None = None,
        author: str | None = None,
        replace: bool = False,
    ) -> Path:
        """Validates a rule, writes it, and returns its file. Text is YAML, and a `Path` names a file of YAML.

        Raises `RuleRefusedError` with every finding, as when it does not match its examples or `failure`.
        A rule with no example gets the lines that it matches in `failure`.
        """
        from pathlib import Path

        from ._rule import Rule

        written: dict[str, object]
        if isinstance(rule, str | os.PathLike):
            written = {"yaml": rule} if isinstance(rule, str) else {"file": os.fspath(rule)}
        else:
            written = {"fields": rule.to_dict() if isinstance(rule, Rule) else rule}
        body = {
            "rule": written,
            "failure": None if failure is None else given(failure),
            "author": author,
            "actions": list(self._offer("add").actions),
            "replace": replace,
        }
        added = self._write({"add": body}, lambda answer: answer["status"] != "refused")
        if added["status"] == "refused":
            raise RuleRefusedError([Finding(finding) for finding in added["findings"]])
        return Path(added["file"])

    def import_rules(
        self,
        *libraries: str | os.PathLike[str],
        format: str | None = None,
        collection: str | None = None,
        library: str | None = None,
        tags: Iterable[str] | None = None,
        with_actions: bool = False,
        dry_run: bool = False,
        force: bool = False,
        strict: bool = False,
        prune: bool = False,
    ) -> ImportReport:
        """Converts rule libraries, as `precedent import` does: files, folders or `https://` addresses."""
        body = {
            "libraries": libraries,
            "format": format,
            "library": library,
            "collection": collection,
            "tags": words(tags),
            "with_actions": with_actions,
            "dry_run": dry_run,
            "force": force,
            "strict": strict,
            "prune": prune,
        }
        return ImportReport(self._write({"import": body}, lambda answer: answer["imported"] > 0 and not dry_run))

    def stats(self) -> Stats:
        """Each rule's matches, fixes and failures, and what the models have cost."""
        return Stats(request(self._engine, "stats"))

    def tool(self, name: str | None = None) -> Callable[[F], F]:
        """Decorates a function that models may call. Its schema comes from its signature and docstring."""
        from ._functions import register

        return register(self._tools, name)

    def action(self, name: str | None = None) -> Callable[[F], F]:
        """Decorates a function that rules may name under `then`."""
        from ._functions import register

        return register(self._actions, name)

    def mark(
        self,
        context_from: Callable[..., Mapping[str, object]] | None = None,
        max_retries: int = 3,
        rules: Iterable[str] | None = None,
        tags: Iterable[str] | None = None,
        fallback: bool = True,
        explorable: bool = False,
        collection: str = "default",
    ) -> Callable[[F], F]:
        """Decorates a function so that, when it raises, the matching rule's actions run and it is called again.

        `context_from(*args, exception, **kwargs)` gives the facts, and the traceback is added. An `explorable`
        function hands an unknown failure to a model while `PRECEDENT_EXPLORE=1` is set.
        """
        from ._marking import Mark

        options = self._matching(rules, tags, collection, fallback)
        # Its rules may be yet to be learned.
        options["skip_unknown"] |= explorable
        return Mark(self, context_from, {"options": options, "max_retries": max_retries, "explorable": explorable})

    def _matching(
        self, rules: Iterable[str] | None, tags: Iterable[str] | None, collection: str, fallback: bool
    ) -> dict[str, Any]:
        return {
            "rules": words(rules),
            "tags": words(tags),
            "collection": collection,
            "no_fallback": not fallback,
            "skip_unknown": self._skips_unknown,
        }

    def _offer(self, name: str, tools: Mapping[str, Callable[..., Any]] | None = None) -> Offer:
        from ._functions import Offer

        return Offer({**self._terms, "name": name}, self._actions, {**self._tools, **(tools or {})}, self._on_ask)

    def _write(self, body: dict[str, Any], wrote: Callable[[Any], bool]) -> Any:
        """Where there is no knowledge base, one is made only if the request writes into a scratch one."""
        if self._engine.path is None:
            from tempfile import TemporaryDirectory

            with TemporaryDirectory() as scratch:
                answer = request(native.Engine(scratch, False, self._builtin, self._offline, None, []), body)
            if not wrote(answer):
                return answer
            self._engine = native.Engine(None, True, self._builtin, self._offline, None, [])
        return request(self._engine, body)
