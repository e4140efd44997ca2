// Draws a test's ladder diagram and its PDUs. Text only ever enters the page as text nodes.

/** @typedef {[number, string, number[], number | null, number, [string, string][], boolean]} StoredRung */
/** @typedef {{rungs: StoredRung[], fault: number | null, wrong: number[]}} Trace */
/** @typedef {{name: string, offset: number, bits: number, value: string}} Field */
/**
 * @typedef {{time: number, kind: string, peer: string, call: string, title: string, message: string,
 *   octets: string[], pduStart: number | null, fields: Field[], findings: [string, string][],
 *   postamble: boolean}} Rung
 */

/** @type {{texts: string[], fields: number[][], tests: Trace[]}} */
const stored = JSON.parse(document.getElementById("traces")?.textContent ?? "");

/** @type {(tag: string, classes: string, ...children: (Node | string)[]) => HTMLElement} */
const element = (tag, classes, ...children) => {
  const made = document.createElement(tag);
  if (classes) made.className = classes;
  made.append(...children);
  return made;
};

/** @type {(rung: StoredRung) => Rung} */
const unpack = ([time, kind, texts, pduStart, fieldsIndex, findings, postamble]) => {
  const [peer, call, title, message, hex] = texts.map((index) => stored.texts[index]);
  const flat = stored.fields[fieldsIndex];
  /** @type {Field[]} */
  const fields = [];
  for (let at = 0; at < flat.length; at += 4) {
    const [name, offset, bits, value] = flat.slice(at, at + 4);
    fields.push({ name: stored.texts[name], offset, bits, value: stored.texts[value] });
  }
  return { time, kind, peer, call, title, message, octets: hex.match(/../g) ?? [], pduStart, fields, findings, postamble };
};

/** @type {(microseconds: number) => string} */
const showTime = (microseconds) =>
  microseconds < 1e6 ? `${(microseconds / 1e3).toFixed(1)} ms` : `${(microseconds / 1e6).toFixed(3)} s`;

/**
 * The bits of the APDU from `start` up to `end`, parted at each octet, with the wrong ones marked.
 * @type {(octets: string[], start: number, end: number, wrong: number[]) => HTMLElement}
 */
const drawBits = (octets, start, end, wrong) => {
  const cell = element("td", "");
  for (let bit = start; bit < end; bit++) {
    const [index, mask] = [bit >> 3, 0x80 >> (bit & 7)];
    const octet = parseInt(octets[index], 16);
    const digit = Number.isNaN(octet) ? "x" : octet & mask ? "1" : "0";
    if (bit > start && mask === 0x80) cell.append(" ");
    cell.append(wrong[index] & mask ? element("mark", "", digit) : digit);
  }
  cell.normalize();
  return cell;
};

/** @type {(rung: Rung, field: Field, wrong: number[], cells: HTMLElement[]) => HTMLElement} */
const drawField = (rung, field, wrong, cells) => {
  const start = (rung.pduStart ?? 0) * 8 + field.offset;
  const end = Math.min(start + field.bits, rung.octets.length * 8);
  const [first, last] = [start >> 3, (end + 7) >> 3];
  const position = field.bits > 1 ? `${field.offset}-${field.offset + field.bits - 1}` : `${field.offset}`;
  const bits = drawBits(rung.octets, start, end, wrong);
  const name = element("td", "", ...field.name.split(/(?<=[._])/).flatMap((part) => [part, element("wbr", "")]));
  const texts = [name, element("td", "", field.value), element("td", "", position)];
  const octets = element("td", "", rung.octets.slice(first, last).join(" "));
  const row = element("tr", bits.querySelector("mark") ? "wrong" : "", ...texts, bits, octets);
  /** @type {(lit: boolean) => void} */
  const light = (lit) => cells.slice(first, last).forEach((cell) => cell.classList.toggle("lit", lit));
  row.addEventListener("mouseenter", () => light(true));
  row.addEventListener("mouseleave", () => light(false));
  return row;
};

/** @type {(rung: Rung, wrong: number[]) => HTMLElement[]} */
const drawPdu = (rung, wrong) => {
  const cells = rung.octets.map((octet, index) =>
    wrong[index] ? element("mark", "", octet) : element("span", index < (rung.pduStart ?? 0) ? "envelope" : "", octet),
  );
  const hex = element("p", "hex");
  cells.forEach((cell) => hex.append(cell, " "));
  const about = `${rung.kind} at ${showTime(rung.time)}, ${rung.octets.length} octets`;
  const heads = ["Field", "Value", "Position", "Bits", "Octets"].map((head) => element("th", "", head));
  const rows = element("tbody", "");
  rung.fields.forEach((field) => rows.append(drawField(rung, field, wrong, cells)));
  return [
    element("h3", "", `${rung.title} `, element("span", "aside", about)),
    ...rung.findings.map(([severity, text]) => element("p", `finding ${severity}`, text)),
    hex,
    ...(rung.fields.length ? [element("table", "", element("thead", "", element("tr", "", ...heads)), rows)] : []),
  ];
};

/** @type {(rung: Rung, atFault: boolean, namesCalls: boolean) => HTMLElement} */
const drawRung = (rung, atFault, namesCalls) => {
  const travels = rung.kind === "sent" || rung.kind === "received";
  const call = namesCalls && rung.call && [rung.peer, rung.call].filter(Boolean).join("/");
  const extras = [rung.message !== rung.title && rung.message, call, rung.postamble && "postamble"];
  const title = `${atFault ? "✗ " : ""}${rung.kind === "act" ? "user: " : ""}${rung.title} `;
  const label = element("span", travels ? "arrow" : "remark", title, element("span", "aside", extras.filter(Boolean).join(" · ")));
  const classes = ["rung", rung.kind, rung.postamble && "postamble", atFault && "fault"].filter(Boolean).join(" ");
  return element(rung.octets.length ? "button" : "div", classes, element("time", "", showTime(rung.time)), element("span", "lane", label));
};

/**
 * The ladder, and beside it the PDU at fault, or whichever the reader picks.
 * @type {(trace: Trace) => HTMLElement}
 */
const drawTrace = (trace) => {
  const rungs = trace.rungs.map(unpack);
  const namesCalls = new Set(rungs.filter((rung) => rung.call).map((rung) => `${rung.peer}/${rung.call}`)).size > 1;
  const rows = rungs.map((rung, index) => drawRung(rung, index === trace.fault, namesCalls));
  const panel = element("div", "pdu");
  /** @type {(picked: number) => void} */
  const pick = (picked) => {
    rows.forEach((row, index) => row.matches("button") && row.setAttribute("aria-pressed", `${index === picked}`));
    panel.replaceChildren(...drawPdu(rungs[picked], picked === trace.fault ? trace.wrong : []));
  };
  const withPdus = [...rungs.keys()].filter((index) => rungs[index].octets.length);
  withPdus.forEach((index) => rows[index].addEventListener("click", () => pick(index)));
  if (withPdus.length) pick(withPdus.find((index) => index === trace.fault) ?? withPdus[0]);
  const { left = "", right = "" } = document.getElementById("tests")?.dataset ?? {};
  const ends = element("span", "ends", element("span", "", left), element("span", "", right));
  const ladder = element("div", "ladder", element("div", "rung", element("time", ""), ends), ...rows);
  return element("div", "trace", ladder, panel);
};

