/* exported CompoundView */

/** Shows one compound: its structure, origins, masses and patterns, and the route to a chosen pattern. */
class CompoundView {
  #report;
  #choose;

  /**
   * @param {TraceReport} report
   * @param {(instance: number) => void} choose Called when a pattern is chosen.
   */
  constructor(report, choose) {
    this.#report = report;
    this.#choose = choose;
  }

  /** @param {TracedCompound} compound */
  show(compound) {
    part("name").textContent = compound.name;
    const about = [
      plural(compound.kinds.length, "position"),
      (this.#report.detailed ? "" : "at least ") + plural(compound.count, "pattern"),
      ...(compound.symmetries === "1" ? [] : [`${compound.symmetries} symmetries`]),
    ];
    part("about").replaceChildren(foldCounts(about.join(" · ")));
    part("positions").replaceChildren(...this.#positionRows(compound));
    part("masses").replaceChildren(
      ...compound.masses.map(({ shift, step }) =>
        element("li", "", element("b", "", `M+${shift}`), this.#stepText(step, this.#report.lastMassStep)),
      ),
    );
    const areEarliest = compound.patterns.every((instance) => this.#report.instances[instance].step !== null);
    const sample = `Too many to list: these are ${compound.patterns.length} of ${areEarliest ? "the earliest" : "them"}.`;
    part("listed").textContent = compound.listsAll ? "" : sample;
    part("patterns").replaceChildren(...compound.patterns.map((instance) => element("li", "", this.#patternButton(instance))));
    part("reactions").replaceChildren(
      ...compound.reactions
        .map((reaction) => this.#report.reactions[reaction])
        .map(({ id, equation }) => element("li", "", element("b", "", id), ` ${equation}`)),
    );
    part("results").hidden = compound.count === "0" || !this.#report.detailed;
    part("unreached").hidden = compound.count !== "0";
  }

  /**
   * Colors the structure and lists the route, or with no instance, shows the plain structure.
   * @param {TracedCompound} compound
   * @param {number | null} instance
   * @param {number[]} route The instances that lead to it, in order.
   */
  mark(compound, instance, route) {
    part("structure").replaceChildren(drawStructure(compound, instance === null ? undefined : this.#beads(instance)));
    part("patterns").querySelectorAll("button").forEach((button) => (button.ariaPressed = String(button.value === String(instance))));
    part("route-section").hidden = instance === null;
    const rows = route.filter((index) => index === instance || !this.#isBackground(index));
    part("route").replaceChildren(...rows.map((index) => this.#routeRow(index)));
    part("no-route").hidden = instance === null || route.length > 0;
  }

  /** @param {number} instance */
  #beads(instance) {
    return this.#report.instances[instance].origins.map((bead) => (bead === null ? null : this.#report.beads[bead]));
  }

  /**
   * @param {number | null} step
   * @param {number} last The last step that was followed.
   */
  #stepText(step, last) {
    const unknown = last < 0 ? "" : `after step ${last}`;
    return element("span", "muted", step === null ? unknown : step === 0 ? "at the start" : `step ${step}`);
  }

  /**
   * One row for all positions that the same origins reach.
   * @param {TracedCompound} compound
   */
  #positionRows(compound) {
    return [...new Set(compound.positions)]
      .filter((set) => set !== null)
      .map((set) => {
        const names = compound.positions.flatMap((other, position) => (other === set ? [positionName(compound, position)] : []));
        const { beads, text } = this.#report.originSets[set];
        const origins = element("span", "beads", ...beads.map((bead) => beadElement(this.#report.beads[bead])));
        const heading = names.length > 1 && names.length === compound.kinds.length ? "all" : names.join(", ");
        return element("tr", "", element("th", "", heading), element("td", "", origins, element("span", "muted", text)));
      });
  }

  /** @param {number} index */
  #patternButton(index) {
    const { compound, step } = this.#report.instances[index];
    const beads = beadRow(this.#report.compounds[compound], this.#beads(index));
    const button = element("button", "pattern", beads, this.#stepText(step, this.#report.lastStep));
    button.value = String(index);
    button.addEventListener("click", () => this.#choose(index));
    return button;
  }

  /** @param {number} index */
  #routeRow(index) {
    const { instances, compounds, reactions } = this.#report;
    const { compound, reaction, educts } = instances[index];
    const background = new Set(
      educts.filter((educt) => this.#isBackground(educt)).map((educt) => compounds[instances[educt].compound].name));
    const how = (reaction === null ? "" : ` by ${reactions[reaction].id}`)
      + (background.size === 0 ? "" : `, with unlabeled ${[...background].join(" and ")}`);
    const name = element("span", "", element("b", "", compounds[compound].name), element("span", "muted", how));
    return element("li", "", name, this.#patternButton(index));
  }

  /**
   * Whether the instance is unlabeled and there at the start, as cofactors are, and so needs no row of its own in a route.
   * @param {number} index
   */
  #isBackground(index) {
    const { step, origins } = this.#report.instances[index];
    return step === 0 && origins.every((bead) => bead === 0);
  }
}
