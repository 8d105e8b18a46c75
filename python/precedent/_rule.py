"""A rule and its parts, under the names that Theow gives them. The library reads, writes and tests them."""

from __future__ import annotations

import os

from ._errors import InvalidError
from ._exchange import request
from ._failure import given
from .results import Record

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Mapping, Sequence
    from typing import Any, Literal

    from typing_extensions import Self

    from ._failure import Failure


class _Part(Record):
    """Any other key of the rule format, such as `advice`, is a keyword argument and an attribute too."""

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        return cls(**data)

    def to_dict(self) -> dict[str, Any]:
        """The part as a rule file has it."""

        def plain(value: object) -> object:
            if isinstance(value, list):
                return [plain(item) for item in value]
            return value.to_dict() if isinstance(value, _Part) else value

        return {name: plain(value) for name, value in self._shown().items() if value not in (None, [], {})}


class Fact(_Part):
    """A condition on one fact."""

    def __init__(
        self,
        fact: str = "output",
        equals: str | list[str] | None = None,
        contains: str | list[str] | None = None,
        regex: str | list[str] | None = None,
        examples: Iterable[str] = (),
        **more: Any,
    ) -> None:
        self.fact = fact
        self.equals = equals
        self.contains = contains
        self.regex = regex
        self.examples = list(examples)
        vars(self).update(more)

    def matches(self, value: str | None) -> dict[str, str] | None:
        """The captures, if the condition holds for this value of its fact."""
        return Rule("condition", when=[self]).matches({self.fact: value})


class Action(_Part):
    """One step of a fix."""

    def __init__(self, action: str, params: Mapping[str, Any] | None = None) -> None:
        self.action = action
        self.params = dict(params or {})


class LLMConfig(_Part):
    """How a model works on the failure."""

    def __init__(
        self,
        prompt_template: str,
        tools: Iterable[str] = (),
        constraints: Mapping[str, Any] | None = None,
        use_secondary: bool = False,
    ) -> None:
        self.prompt_template = prompt_template
        self.tools = list(tools)
        self.constraints = dict(constraints or {})
        self.use_secondary = use_secondary


class Rule(_Part):
    """A known failure: how to recognise it, and what to do about it."""

    advice: str | None = None
    advice_variants: Sequence[Mapping[str, Any]] = ()
    priority: int = 0
    _is_draft = False
    _act: Callable[[Rule], list[Any]] | None = None

    def __init__(
        self,
        name: str,
        description: str = "",
        when: Iterable[Fact | Mapping[str, Any]] = (),
        then: Iterable[Action | Mapping[str, Any]] = (),
        tags: Iterable[str] = (),
        collection: str = "default",
        llm_config: LLMConfig | Mapping[str, Any] | None = None,
        notes: str | None = None,
        **more: Any,
    ) -> None:
        self.name = name
        self.description = description
        self.when = [fact if isinstance(fact, Fact) else Fact.from_dict(fact) for fact in when]
        self.then = [step if isinstance(step, Action) else Action.from_dict(step) for step in then]
        self.tags = list(tags)
        self.collection = collection
        self.llm_config = llm_config if isinstance(llm_config, LLMConfig | None) else LLMConfig.from_dict(llm_config)
        self.notes = notes
        vars(self).update(more)

    @classmethod
    def from_yaml(cls, path: str | os.PathLike[str]) -> Rule:
        """The rule in a file."""
        return cls.from_dict(request(None, {"read_rule": {"file": os.fspath(path)}}))

    @classmethod
    def from_yaml_string(cls, content: str) -> Rule:
        return cls.from_dict(request(None, {"read_rule": {"yaml": content}}))

    @property
    def is_ephemeral(self) -> bool:
        """Whether `explore` kept it as a draft."""
        return self._is_draft

    @property
    def type(self) -> Literal["deterministic", "probabilistic"]:
        return "probabilistic" if self.llm_config else "deterministic"

    def to_dict(self) -> dict[str, Any]:
        return {name: value for name, value in super().to_dict().items() if (name, value) != ("collection", "default")}

    def to_yaml(self, path: str | os.PathLike[str] | None = None) -> str:
        """The rule as a rule file has it, written to `path` if there is one. `Precedent.add` also validates it."""
        text: str = request(None, {"rule_to_yaml": {"fields": self.to_dict()}})
        if path is not None:
            request(None, {"write_file": {"path": os.fspath(path), "content": text}})
        return text

    def matches(self, context: Failure) -> dict[str, str] | None:
        """The captures, if the rule holds."""
        found = request(None, {"test_rule": {"rule": {"fields": self.to_dict()}, "failure": given(context)}})
        return None if found is None else dict(found["captures"])

    def act(self) -> list[Any]:
        """Runs the actions for the failure that the rule was found for, and returns what each function returned.

        An action that runs as a process gives `None`.
        """
        if self._act is None:
            raise InvalidError(f"{self.name} is bound to no failure. Get it from `resolve` or `explore`.")
        return self._act(self)
