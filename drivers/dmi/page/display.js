// The default window (DMI 6.3, 8). Coordinates start below area Z.
import { h } from "./dom.js";
import { dial, targetDistance } from "./dial.js";
import { border, box, button, clock, find, flashing, group, label, outline, sensitive, text } from "./draw.js";
import { planning } from "./planning.js";
import { faces, symbol } from "./symbols.js";
import { subWindow } from "./windows.js";

const areas = {
  A1: [0, 0, 54, 54], A23: [0, 54, 54, 221], A4: [0, 275, 54, 25], B: [54, 0, 280, 300],
  B3: [140, 256, 36, 36], B4: [176, 256, 36, 36], B5: [212, 256, 36, 36], B6: [62, 256, 36, 36], B7: [290, 256, 36, 36],
  C8: [0, 300, 54, 25], C9: [0, 325, 54, 25], C234: [54, 300, 111, 50], C1: [165, 300, 58, 50],
  C5: [223, 300, 37, 50], C6: [260, 300, 37, 50], C7: [297, 300, 37, 50],
  E1: [0, 350, 54, 25], E2: [0, 375, 54, 25], E3: [0, 400, 54, 25], E4: [0, 425, 54, 25], E59: [54, 350, 234, 100],
};
const [C2, E10, E11, G12] = [[54, 300, 37, 50], [288, 350, 46, 50], [288, 400, 46, 50], [397, 400, 120, 50]];

// Where each symbol goes; those of B3 to B5 and of the right half are placed by their owners.
const places = [
  [/^LE0[1-5]/, areas.C8], [/^LE|^MO(02|05|08|10|15|17|20|22)/, areas.C1], [/^MO03/, areas.C7], [/^MO/, areas.B7],
  [/^ST01/, areas.C9], [/^ST02/, areas.A4], [/^ST0[34]/, areas.E1], [/^ST06/, areas.C6],
  [/^TC3[67]/, C2], [/^DR05/, areas.C234], [/^LS01/, areas.A1],
];

const centred = (name, [x, y, w, height], ntc) => symbol(name, x + w / 2, y + height / 2, { ntc });

function symbols(model) {
  return [
    model.symbols.map((name) => {
      const area = places.find(([pattern]) => pattern.test(name))?.[1];
      return area && centred(name, area, area === areas.C8 ? model.ntc : model.announced_ntc);
    }),
    model.orders.map((name, i) => centred(name, areas[`B${3 + i}`])),
    model.gauge.lssma.shown && text(27, 27, String(Math.round(model.gauge.lssma.value)), { size: 14, anchor: "middle", bold: true }),
    model.tunnel.shown && text(155, 325, String(Math.min(Math.round(model.tunnel.value), 99999)), { anchor: "end" }),
  ];
}

/** The five lines of E5 to E9 (DMI 8.2.3.4). */
function messages({ texts, settings }) {
  const lines = (texts ?? []).flatMap((t) => t.lines.map((content, i) => ({ content, bold: t.important, at: i === 0 ? t.at : null })));
  return h("g", { class: "white", "data-name": "texts" }, lines.slice(settings.first_line, settings.first_line + 5).map((l, i) => [
    l.at !== null && text(57, 359 + 20 * i, clock(l.at).slice(0, 5), { size: 10 }),
    text(101, 360 + 20 * i, l.content, { bold: l.bold, fit: 184 }),
  ]));
}

/** The acknowledgement on offer, on the object that asks for it (DMI 5.4, 8.2.2.3.5). */
function acknowledgement(model) {
  const b = find(model.window, "Acknowledge");
  if (!b.enabled) return null;
  if (model.ack === "brake" || model.ack === "train data") return [flashing(...areas.C9), sensitive(b, [0, 300, 54, 75])];
  const area = model.ack.endsWith("text") ? areas.E59 : areas.C1;
  return [flashing(...area), sensitive(b, area)];
}

function leftHalf(model) {
  const toggle = (name, area) => find(model.window, name).enabled && sensitive(find(model.window, name), area);
  return [
    h("g", {}, Object.values(areas).map((area) => border(...area))),
    h("g", {}, targetDistance(model.gauge)), group(54, 0, dial(model.gauge)), h("g", {}, symbols(model)), messages(model),
    h("g", {}, acknowledgement(model)),
    button(find(model.window, "Scroll up"), E10, faces["Scroll up"]), button(find(model.window, "Scroll down"), E11, faces["Scroll down"]),
    toggle("Toggle speeds", [0, 0, 334, 300]), toggle("Toggle tunnel", areas.C234),
  ];
}

/** The question box of DMI 8.2.3.3. */
const trackAheadFree = (b) => b.enabled && group(0, 50,
  box(0, 0, 162, 50, "dark"), outline(0, 0, 162, 50), symbol("DR02", 81, 25),
  sensitive(b, [162, 0, 82, 50], box(0, 0, 82, 50, "medium"), label(41, 25, ["Yes"], { colour: "black" })));

/** Kilometres and metres in G12 (DMI 8.4.4). */
function geographicalPosition({ geo_position: geo, window }) {
  const b = find(window, "Toggle position");
  if (!b.enabled) return null;
  const kilometres = String(Math.floor(geo.value / 1000));
  const middle = 47 + 4.6 * kilometres.length;
  return sensitive(b, G12, geo.shown ? [
    box(0, 0, 120, 50, "grey"), text(middle - 3, 25, kilometres, { anchor: "end", colour: "black" }),
    text(middle + 3, 26, String(geo.value % 1000).padStart(3, "0"), { size: 10, colour: "black" }),
  ] : symbol("DR03", 60, 25));
}

function rightHalf(model) {
  const menus = {
    Main: label(0, 0, ["Main"]), Override: label(0, 0, ["Over-", "ride"]), "Data view": label(0, 0, ["Data", "view"]),
    Special: label(0, 0, ["Spec"]), Settings: faces.Settings,
  };
  return [
    Object.entries(menus).map(([name, face], i) => button(find(model.window, name), [580, 50 * i, 60, 50], face)),
    group(334, 0, planning(model), trackAheadFree(find(model.window, "Track ahead free"))),
    border(334, 400, 63, 50), border(...G12), border(517, 400, 63, 50),
    text(548.5, 425, clock(model.clock), { size: 10, anchor: "middle", name: "clock" }), geographicalPosition(model),
  ];
}

const whyDark = { NP: "No power", IS: "ETCS is isolated", SL: "Sleeping" }; // DMI 8.2.3.1.2.2

/** Describes the whole display for the kernel's model. */
export function display(model, mode) {
  if (!model.on) return [box(0, 0, 640, 480, "black"), label(320, 240, [whyDark[mode] ?? "The desk is closed"], { colour: "medium" })];
  const { layout, title } = model.window;
  if (!layout) return [group(0, 15, symbols(model))]; // system failure
  const wholeScreen = layout === "full-entry" || layout === "validation";
  const brightness = model.settings.brightness / 100;
  // Above 100 % the gain is small: more would turn grey into white, and orange into yellow.
  const light = brightness > 1 ? { filter: `brightness(${1 + (brightness - 1) / 5})` } : { opacity: brightness };
  return [h("g", { transform: "translate(0 15)", ...light },
    h("g", {}, !wholeScreen && leftHalf(model)),
    h("g", { "data-window": title }, layout === "default" ? rightHalf(model) : subWindow(model)))];
}
