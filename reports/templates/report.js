// Filters the tests, and draws each trace when its test is first opened.

const form = /** @type {HTMLFormElement} */ (document.getElementById("filters"));
const [verdictInput, clauseInput, textInput, foldButton] = ["verdict", "clause", "text", "fold"].map(
  (name) => /** @type {HTMLInputElement} */ (form.elements.namedItem(name)),
);

/** @type {{node: HTMLDetailsElement, trace: Trace, marks: string[], clauses: string[], words: string}[]} */
const tests = [...document.querySelectorAll("details")]
  .filter((node) => node.matches(".test"))
  .map((node, index) => {
    const trace = stored.tests[index];
    const titles = trace.rungs.map(([, , texts]) => stored.texts[texts[2]]);
    return {
      node,
      trace,
      marks: (node.dataset.marks ?? "").split(" "),
      clauses: [...node.querySelectorAll("cite")].map((cite) => cite.textContent ?? ""),
      words: [node.textContent, ...titles].join(" ").toLowerCase(),
    };
  });

/** @type {(test: (typeof tests)[number]) => void} */
const drawIfOpen = ({ node, trace }) => {
  if (node.open && trace.rungs.length && !node.querySelector(".trace")) {
    node.querySelector(".body")?.append(drawTrace(trace));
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
  const line = `Showing ${shown} of ${tests.length} tests. Open one for its ladder diagram, and pick a PDU for its fields.`;
  document.getElementById("shown")?.replaceChildren(line);
};

/** @type {(verdict: string, clause: string) => void} */
const showOnly = (verdict, clause) => {
  [verdictInput.value, clauseInput.value, textInput.value] = [verdict, clause, ""];
  filter();
};

/**
 * `report.html#ID` opens that test.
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
    tests.filter(({ node }) => seen.has(node)).forEach(drawIfOpen);
  },
  { rootMargin: "100%" },
);
for (const test of tests) {
  test.node.addEventListener("toggle", () => {
    inView.unobserve(test.node);
    if (test.node.open) inView.observe(test.node);
  });
}
tests.filter(({ node }) => node.open).slice(0, 10).forEach(drawIfOpen);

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
  document.querySelectorAll(".declared").forEach((declared) => declared.setAttribute("open", ""));
  tests.filter(({ node }) => !node.hidden).forEach(drawIfOpen);
});
form.hidden = false;
filter();
openLinkedTest();
