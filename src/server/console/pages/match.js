// Paste a log, and see its causes and the rule that holds.

import { get, post } from "../api.js";
import { collectionChoice, empty, gist, h, heading, latest, prose, ruleLink, tell } from "../view.js";

const SHOWN_CAUSES = 3;

// Kept, so that the log and its answer are still there after a look at the rule.
let page;

export default async function match() {
  page ??= build((await get("rules", { limit: "0" })).collections);
  return page;
}

function build(collections) {
  const log = h("textarea", {
    "aria-label": "Log",
    placeholder: "Paste a log or a stack trace, or drop a file here",
    spellcheck: "false",
    wrap: "off",
    rows: 7,
    "data-first": true,
  });
  const collection = collectionChoice(collections);
  const answer = h("section", { "aria-label": "Answer", "aria-live": "polite" });
  const show = latest(answer);

  const send = (output) =>
    show(async () => {
      if (!output.trim()) return empty("Paste a log first.");
      const resolution = await post("match", { output, collection: collection.value || null });
      return [causes(resolution), rules(resolution, collection)];
    });
  const onsubmit = (event) => {
    event.preventDefault();
    send(log.value);
  };
  log.addEventListener("input", (event) => event.inputType === "insertFromPaste" && send(log.value));
  log.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) onsubmit(event);
  });
  log.addEventListener("dragover", (event) => event.preventDefault());
  log.addEventListener("drop", (event) => {
    const [file] = event.dataTransfer.files;
    if (!file) return;
    event.preventDefault();
    file.text().then((text) => send((log.value = text)), (error) => tell(error.message));
  });

  const bar = h("div.bar", h("button.primary", "Match"), collection, h("span.dim", "A pasted log is matched at once."));
  return [heading("Has this failure happened before?"), h("form", { onsubmit }, log, bar), answer];
}

function causes({ causes, omitted_causes }) {
  const card = ({ test, file, file_line, kind, line, step, text }) => {
    const place = file && (file_line ? `${file}:${file_line}` : file);
    const where = [kind, test && place, `line ${line.toLocaleString("en")}`, step].filter(Boolean).join(" · ");
    const rows = text.split("\n").map((row) => h("div", h("span", row || " ")));
    return h("article.card", h("div.title", h("strong", test ?? place ?? "Cause"), h("span.dim", where)), h("div.log", rows));
  };
  const more = Math.max(causes.length - SHOWN_CAUSES, 0) + omitted_causes;
  return [causes.slice(0, SHOWN_CAUSES).map(card), more > 0 && h("p.dim", `And ${more.toLocaleString("en")} more.`)];
}

function rules({ matches, similar, passed }, collection) {
  if (matches.length) return matches.map(found);
  if (passed) return empty("The log says that the run passed.");
  if (!similar.length) return empty("No rule holds, and nothing is close.");
  const near = (rule) =>
    h(
      "article.card",
      h("div.title", ruleLink(rule.rule, collection.value), h("span.dim", `similarity ${rule.score.toFixed(2)}`)),
      h("p", prose(rule.description)),
      h("p.dim", "Why not: ", prose(rule.why_not)),
      rule.advice && h("p.dim", "Its advice: ", prose(rule.advice)),
    );
  return [h("h2", "No rule holds. The nearest:"), similar.map(near)];
}

function found({ rule, collection, line, description, context, advice, actions }) {
  const step = ({ action, params }) => h("p", h("strong", "Action "), h("code", `${action} ${gist(params)}`.trim()));
  return h(
    "article.card",
    h("div.title", ruleLink(rule, collection), line && h("span.dim", `at line ${line.toLocaleString("en")}`)),
    description && h("p", prose(description)),
    context.length > 0 && h("div.log", context.map(logLine)),
    (advice || actions.length > 0) && h("div.advice", advice && h("p", prose(advice)), actions.map(step)),
  );
}

function logLine({ number, matched, parts }) {
  const part = ({ text, capture }) => (capture ? h("mark", { title: capture }, text) : text);
  return h(matched ? "div.matched" : "div", h("span.gutter", number), h("span", parts.map(part)));
}
