// Form, Text and Studies. Event: "shown", on the panel.

import { $, $$, on } from "./common.js";

export function showTab(name) {
  for (const tab of $$("[role=tab]")) {
    const chosen = tab.id === `tab-${name}`, panel = $(`#${tab.getAttribute("aria-controls")}`);
    tab.setAttribute("aria-selected", chosen);
    tab.tabIndex = chosen ? 0 : -1;
    panel.hidden = !chosen;
    if (chosen) panel.dispatchEvent(new Event("shown"));
  }
}

on("click", "[role=tab]", (tab) => showTab(tab.id.replace("tab-", "")));
on("keydown", "[role=tab]", (tab, { key }) => {
  const tabs = $$("[role=tab]:not([hidden])"), at = tabs.indexOf(tab);
  const index = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[key];
  if (index === undefined) return;
  tabs.at(index).focus();
  tabs.at(index).click();
});
