// Filters the purposes, and draws each trace when it is first opened.

const form = /** @type {HTMLFormElement} */ (document.getElementById("filters"));
const [verdictInput, clauseInput, textInput, foldButton, printBox] = ["verdict", "clause", "text", "fold", "print"].map(
  (name) => /** @type {HTMLInputElement} */ (form.elements.namedItem(name)),
);

/** @type {(selector: string) => HTMLDetailsElement[]} */
const details = (selector) => [...document.querySelectorAll("details")].filter((node) => node.matches(selector));

/** @type {(node: HTMLDetailsElement) => Trace} */
const traceOf = (node) => stored.tests[Number(node.dataset.trace)];

const traced = details("[data-trace]");

/** @type {{node: HTMLDetailsElement, marks: string[], clauses: string[], words: string}[]} */
const tests = details(".test").map((node) => ({
  node,
  marks: (node.dataset.marks ?? "").split(" "),
  clauses: [...node.querySelectorAll("cite")].map((cite) => cite.textContent ?? ""),
  words: [node.textContent, ...traceOf(node).rungs.map(([, , texts]) => stored.texts[texts[2]])].join(" ").toLowerCase(),
}));

/** @type {(node: HTMLDetailsElement) => void} */
const drawIfOpen = (node) => {
  if (node.open && traceOf(node).rungs.length && !node.querySelector(".trace")) {
    node.querySelector(".body")?.append(drawTrace(traceOf(node)));
  }
};

/** @type {() => void} */
const filter = () => {
  const [verdict, clause] = [verdictInput.value, clauseInput.value];
  const wanted = textInput.value.toLowerCase().split(/\s+/);
  for (const { node, marks, clauses, words } of tests) {
    const fits = (!verdict || marks.includes(verdict)) && (!clause || clauses.includes(clause));
    node.hidden = !(fits && wanted.every((word) => words.includes(word)));
  }
  const shown = tests.filter(({ node }) => !node.hidden).length;
  const line = `Showing ${shown} of ${tests.length} purposes. Open one for its ladder diagram, and pick a PDU for its fields.`;
  document.getElementById("shown")?.replaceChildren(line);
};

/** @type {(verdict: string, clause: string) => void} */
const showOnly = (verdict, clause) => {
  [verdictInput.value, clauseInput.value, textInput.value] = [verdict, clause, ""];
  filter();
};

/**
 * `report.html#ID` opens that purpose.
 * @type {() => void}
 */
const openLinkedTest = () => {
  const linked = tests.find(({ node }) => [node.dataset.id, encodeURI(node.dataset.id ?? "")].includes(location.hash.slice(1)));
  if (!linked) return;
  showOnly("", "");
  linked.node.open = true;
  linked.node.scrollIntoView();
};

// Only traces that come into view are drawn, so a run in which everything failed opens as fast as any.
const inView = new IntersectionObserver(
  (entries) => {
    const seen = new Set(entries.filter((entry) => entry.isIntersecting).map((entry) => entry.target));
    traced.filter((node) => seen.has(node)).forEach(drawIfOpen);
  },
  { rootMargin: "100%" },
);
for (const node of traced) {
  node.addEventListener("toggle", () => {
    inView.unobserve(node);
    if (node.open) inView.observe(node);
  });
}
for (const node of details(".evidence")) {
  node.hidden = !traceOf(node).rungs.length;
  drawIfOpen(node);
}

for (const link of document.querySelectorAll("[data-verdict], [data-clause]")) {
  link.addEventListener("click", () => {
    showOnly(link.getAttribute("data-verdict") ?? "", link.getAttribute("data-clause") ?? "");
    document.getElementById("tests")?.scrollIntoView();
  });
}
foldButton.addEventListener("click", () => {
  const open = foldButton.textContent === "Open all";
  tests.filter(({ node }) => !node.hidden).forEach(({ node }) => (node.open = open));
  foldButton.textContent = open ? "Close all" : "Open all";
});
form.addEventListener("input", filter);
form.addEventListener("reset", () => showOnly("", ""));
form.addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", openLinkedTest);
addEventListener("beforeprint", () => {
  const closed = details(".annex, .feature, .others").filter((node) => !node.open);
  closed.forEach((node) => (node.open = true));
  addEventListener("afterprint", () => closed.forEach((node) => (node.open = false)), { once: true });
  document.getElementById("tests")?.classList.toggle("printed", printBox.checked);
  traced.filter((node) => !node.hidden).forEach(drawIfOpen);
});
form.hidden = false;
filter();
openLinkedTest();
