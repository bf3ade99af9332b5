// The rack panel: links, train interface, traffic and events.
import { h, patch } from "./dom.js";
import { LiveList } from "./list.js";

const [keptEvents, keptTraffic] = [200, 200];
const part = (id) => document.getElementById(id);
const time = (seconds) => h("time", {}, `${seconds.toFixed(1)} s`);

const links = (list) => h("tbody", {},
  h("tr", {}, ["Link", "State", "In", "Out", "Rejected", "Faults"].map((name) => h("th", { scope: "col" }, name))),
  list.map((l) => h("tr", {}, h("td", {}, l.name), h("td", { class: l.doubt ? "bad" : "good" }, l.doubt || "healthy"),
    [l.received, l.sent, l.rejected, l.faults].map((n) => h("td", {}, n)))));

const signals = (title, list) => h("div", { class: "signals" }, h("b", {}, title), list.map((s) =>
  h("span", { class: s.value ? "signal on" : "signal", "data-name": s.name, title: s.flag ? (s.value ? "on" : "off") : undefined },
    s.flag ? s.name : `${s.name} ${s.unit === "m" ? Math.round(s.value) : s.value} ${s.unit}`)));

const event = (e) => h("p", { "data-kind": e.kind }, time(e.t), e.summary,
  h("small", {}, e.reason && `: ${e.reason}`, e.clause && ` [${e.clause}]`));

const traffic = (t) => h("details", {},
  h("summary", { class: t.error ? "bad" : undefined }, time(t.t), t.rbc && h("small", {}, `${t.kind} ${t.rbc} `), t.summary || t.error),
  h("pre", {}, [t.tree, t.error, t.hex].filter(Boolean).join("\n")));

const lists = { events: new LiveList(part("events"), keptEvents), traffic: new LiveList(part("traffic"), keptTraffic) };

export function clearRack() {
  lists.events.restart();
  lists.traffic.restart();
}

export function showRack(view) {
  patch(part("state"), [`${view.level} ${view.mode} · ${Math.round(view.position_m)} m · ${view.t.toFixed(0)} s`]);
  patch(part("links"), [links(view.links ?? [])]);
  patch(part("signals"), [signals("In", view.inputs), signals("Out", view.outputs)]);
  lists.events.add((view.events ?? []).map(event));
  lists.traffic.add((view.traffic ?? []).map(traffic));
}
