const MAX_LEGEND_BEADS = 24;
const MAX_LISTED_COUNT = "999,999";

/** Ties the list of compounds, the compound view and the graph view together. */
class ReportPage {
  #report;
  #compoundView;
  #graphView;
  #buttons;
  #current = -1;

  /** @param {TraceReport} report */
  constructor(report) {
    this.#report = report;
    this.#showHeader();
    this.#compoundView = new CompoundView(report, (instance) => this.#choose(report.instances[instance].compound, instance));
    part("graphs").hidden = report.figures.length === 0;
    if (report.figures.length === 0) {
      part("portrait").append(part("route-section"));
    }
    this.#graphView = report.figures.length > 0 ? new GraphView(report.figures, (name, pattern) => this.#chooseBox(name, pattern)) : null;
    this.#buttons = report.compounds.map((compound, index) => {
      const count = compound.count.length > MAX_LISTED_COUNT.length ? rounded(compound.count, 1) : compound.count;
      const button = element("button", "", element("span", "", compound.name), element("span", "muted", count));
      button.tabIndex = -1;
      button.addEventListener("click", () => this.#choose(index, null));
      return button;
    });
    search(report.compounds, this.#buttons, part("compounds"));
    this.#listenToKeys();
    if (report.compounds.length > 0) {
      this.#choose(report.focus, null);
    }
  }

  #showHeader() {
    const { title, status, complete, facts, remarks, leftOut, notes, beads } = this.#report;
    document.title = title;
    part("title").textContent = title;
    part("status").textContent = status;
    part("status").classList.toggle("warning", !complete);
    part("facts").append(
      ...facts.map(({ name, value }) => element("div", "", element("dt", "", name), element("dd", "", foldCounts(value)))),
    );
    part("remarks").append(...remarks.map((remark) => element("li", "", remark)));
    part("left-out-section").hidden = leftOut.length === 0;
    part("left-out-title").textContent = `Tables and figures that were left out (${leftOut.length})`;
    part("left-out").append(...leftOut.map((sentence) => element("li", "", sentence)));
    part("legend").append(...beads.slice(0, MAX_LEGEND_BEADS).map((bead) => element("span", "", beadElement(bead), bead.name)));
    part("legend").append(beads.length > MAX_LEGEND_BEADS ? "… (point at a bead for its name)" : "");
    part("notes-title").textContent = `Assumptions and warnings from the import (${notes.length})`;
    for (const kind of new Set(notes.map((note) => note.kind))) {
      const items = element("ul");
      for (const { id, message } of notes.filter((note) => note.kind === kind)) {
        items.append(element("li", "", element("b", "", id), ` ${message}`));
      }
      part("notes").append(element("h3", "", `${kind} (${items.childElementCount})`), items);
    }
  }

  #listenToKeys() {
    const box = part("search");
    part("list").addEventListener("keydown", (event) => {
      const move = { ArrowDown: 1, ArrowUp: -1 }[event.key] ?? (event.key === "Enter" && event.target === box ? 1 : 0);
      if (move !== 0) {
        event.preventDefault();
        const shown = [...part("compounds").querySelectorAll("button")];
        const next = shown[shown.findIndex((button) => button === event.target) + move];
        (next ?? (move < 0 ? box : null))?.focus();
        next?.click();
      }
    });
    document.addEventListener("keydown", (event) => {
      if (event.key === "/" && event.target !== box) {
        event.preventDefault();
        box.focus();
      } else if (event.key === "Escape" && this.#current >= 0) {
        this.#choose(this.#current, null);
      }
    });
  }

  /**
   * @param {string} name
   * @param {string} [pattern]
   */
  #chooseBox(name, pattern) {
    const compound = this.#report.compounds.findIndex((other) => other.name === name);
    const instance = this.#report.instances.findIndex((other, i) => other.compound === compound && this.#name(i).pattern === pattern);
    if (compound >= 0) {
      this.#choose(compound, instance >= 0 ? instance : null);
    }
  }

  /**
   * @param {number} index A compound.
   * @param {number | null} instance
   */
  #choose(index, instance) {
    const compound = this.#report.compounds[index];
    if (index !== this.#current) {
      this.#buttons[this.#current]?.removeAttribute("aria-current");
      this.#buttons[this.#current]?.setAttribute("tabindex", "-1");
      Object.assign(this.#buttons[index], { ariaCurrent: "true", tabIndex: 0 }).scrollIntoView({ block: "nearest" });
      this.#current = index;
      this.#compoundView.show(compound);
    }

    const route = instance === null ? [] : this.#routeTo(instance);
    this.#compoundView.mark(compound, instance, route);
    const steps = route.flatMap((made) => {
      const { reaction, educts } = this.#report.instances[made];
      return reaction === null
        ? []
        : [{ reaction: this.#report.reactions[reaction].id, educts: educts.map((educt) => this.#name(educt)), product: this.#name(made) }];
    });
    this.#graphView?.light(instance === null ? null : { chosen: this.#name(instance), route: steps });
  }

  /**
   * The instance and all that go into it, in the order of their steps; none if the report does not hold them all.
   * @param {number} goal
   */
  #routeTo(goal) {
    const { instances } = this.#report;
    const route = new Set([goal]);
    for (const instance of route) {
      instances[instance].educts.forEach((educt) => route.add(educt));
    }
    const isWhole = [...route].every((instance) => instances[instance].step === 0 || instances[instance].reaction !== null);
    return isWhole ? [...route].sort((a, b) => (instances[a].step ?? 0) - (instances[b].step ?? 0)) : [];
  }

  /**
   * An instance as the figures name it.
   * @param {number} index
   * @returns {InstanceName}
   */
  #name(index) {
    const { compound, origins } = this.#report.instances[index];
    const pattern = origins.map((bead) => (bead ? this.#report.beads[bead].name : ".")).join("|");
    return { compound: this.#report.compounds[compound].name, pattern };
  }
}

new ReportPage(/** @type {TraceReport} */ (pageData()));
