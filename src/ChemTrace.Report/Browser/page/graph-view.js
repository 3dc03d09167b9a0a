/* exported GraphView */

/**
 * @typedef {{compound: string, pattern: string}} InstanceName
 * @typedef {{reaction: string, educts: InstanceName[], product: InstanceName}} RouteStep
 */

const ZOOM_STEP = 1.25;
const PAN_STEP = 60;
const DRAG_THRESHOLD = 4;
const READABLE_SCALE = 0.55;

/** Shows one figure at a time, with pan and zoom, and lights up a route in it. */
class GraphView {
  #viewport = part("viewport");
  #view = { x: 0, y: 0, scale: 1 };

  /** @type {SVGSVGElement} */
  #svg;

  /** @type {{chosen: InstanceName, route: RouteStep[]} | null} */
  #lit = null;

  /**
   * @param {TraceReport["figures"]} figures At least one.
   * @param {(compound: string, pattern?: string) => void} choose Called when a box is clicked.
   */
  constructor(figures, choose) {
    const menu = /** @type {HTMLSelectElement} */ (part("figure"));
    menu.append(...figures.map((figure) => new Option(figure.title)));
    menu.addEventListener("change", () => {
      this.#svg = parseSvg(figures[menu.selectedIndex].svg);
      this.#show();
    });
    part("zoom-in").addEventListener("click", () => this.#zoom(ZOOM_STEP));
    part("zoom-out").addEventListener("click", () => this.#zoom(1 / ZOOM_STEP));
    part("fit").addEventListener("click", () => this.#fit());
    this.#listenToPointer(choose);
    this.#listenToKeys();
    this.#svg = parseSvg(figures[0].svg);
    this.#show();
  }

  /** @param {{chosen: InstanceName, route: RouteStep[]} | null} lit */
  light(lit) {
    this.#lit = lit;
    this.#svg.querySelectorAll(".lit").forEach((node) => node.classList.remove("lit", "chosen"));
    const boxes = [...this.#svg.querySelectorAll("g")].filter((box) => box.dataset.compound !== undefined && !box.dataset.reaction);
    const boxOf = (/** @type {InstanceName} */ { compound, pattern }) =>
      boxes.find(({ dataset }) => dataset.compound === compound && (dataset.pattern ?? pattern) === pattern);
    const arrows = [...this.#svg.querySelectorAll("g")].filter((arrow) => arrow.dataset.reaction !== undefined);
    for (const step of lit?.route ?? []) {
      const ends = [...step.educts, step.product].flatMap((end) => boxOf(end) ?? []);
      const joinsEnds = (/** @type {SVGGElement} */ { dataset }) =>
        ends.every((end) => dataset.ends?.split(" ").includes(end.dataset.box ?? ""));
      const used = arrows.filter((arrow) => ends.length > 1 && arrow.dataset.reaction === step.reaction && joinsEnds(arrow));
      [...ends, ...used].forEach((node) => node.classList.add("lit"));
    }
    const chosen = lit && boxOf(lit.chosen);
    chosen?.classList.add("lit", "chosen");
    this.#reveal(chosen);
    this.#svg.classList.toggle("dimmed", this.#svg.querySelector(".lit") !== null);
  }

  #show() {
    this.#viewport.replaceChildren(this.#svg);
    this.#fit(READABLE_SCALE);
    this.#openAt(this.#svg.querySelector("[data-tracer]:not([data-reaction])") ?? this.#svg.querySelector("[data-box]"));
    this.light(this.#lit);
  }

  /**
   * Puts a box at the top center, with room below for what it leads to, as far as the figure still fills the view.
   * @param {Element | null} box
   */
  #openAt(box) {
    if (box) {
      const [frame, figure, { left, right, top }] = [this.#viewport, this.#svg, box].map((node) => node.getBoundingClientRect());
      const within = (/** @type {number} */ wanted, /** @type {number} */ least, /** @type {number} */ most) =>
        least > most ? 0 : Math.min(most, Math.max(least, wanted));
      this.#pan(
        within((frame.left + frame.right - left - right) / 2, frame.right - figure.right, frame.left - figure.left),
        within(frame.top + PAN_STEP - top, frame.bottom - figure.bottom, frame.top - figure.top),
      );
    }
  }

  /**
   * Pans no further than it takes to bring a box into view.
   * @param {Element | null | undefined} box
   */
  #reveal(box) {
    if (box) {
      const [frame, { left, right, top, bottom }] = [this.#viewport.getBoundingClientRect(), box.getBoundingClientRect()];
      const shift = (/** @type {number} */ before, /** @type {number} */ after) =>
        before > 0 ? before + PAN_STEP : after < 0 ? after - PAN_STEP : 0;
      this.#pan(shift(frame.left - left, frame.right - right), shift(frame.top - top, frame.bottom - bottom));
    }
  }

  #fit(least = 0) {
    const { width, height } = this.#svg.viewBox.baseVal;
    const scale = Math.max(least, Math.min(1.3, this.#viewport.clientWidth / width, this.#viewport.clientHeight / height));
    this.#view = { x: (this.#viewport.clientWidth - scale * width) / 2, y: 0, scale };
    this.#pan(0, 0);
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  #pan(dx, dy) {
    this.#view.x += dx;
    this.#view.y += dy;
    this.#svg.style.transform = `translate(${this.#view.x}px, ${this.#view.y}px) scale(${this.#view.scale})`;
  }

  /**
   * Zooms about a point of the viewport, by default its middle.
   * @param {number} factor
   */
  #zoom(factor, x = this.#viewport.clientWidth / 2, y = this.#viewport.clientHeight / 2) {
    const scale = Math.min(8, Math.max(0.02, this.#view.scale * factor));
    const growth = scale / this.#view.scale - 1;
    this.#view.scale = scale;
    this.#pan((this.#view.x - x) * growth, (this.#view.y - y) * growth);
  }

  /** @param {(compound: string, pattern?: string) => void} choose */
  #listenToPointer(choose) {
    let dragged = 0;
    this.#viewport.addEventListener("pointerdown", () => (dragged = 0));
    this.#viewport.addEventListener("pointermove", (event) => {
      if (event.buttons === 1) {
        dragged += Math.hypot(event.movementX, event.movementY);
        this.#pan(event.movementX, event.movementY);
      }
    });
    this.#viewport.addEventListener("click", (event) => {
      const box = event.target instanceof Element ? event.target.closest("[data-compound]") : null;
      if (dragged < DRAG_THRESHOLD && box instanceof SVGElement) {
        choose(box.dataset.compound ?? "", box.dataset.pattern);
      }
    });
    this.#viewport.addEventListener("wheel", (event) => {
      event.preventDefault();
      const corner = this.#viewport.getBoundingClientRect();
      this.#zoom(ZOOM_STEP ** (-event.deltaY / 100), event.clientX - corner.left, event.clientY - corner.top);
    }, { passive: false });
  }

  #listenToKeys() {
    /** @type {Record<string, (() => void) | undefined>} */
    const actions = {
      ArrowLeft: () => this.#pan(PAN_STEP, 0),
      ArrowRight: () => this.#pan(-PAN_STEP, 0),
      ArrowUp: () => this.#pan(0, PAN_STEP),
      ArrowDown: () => this.#pan(0, -PAN_STEP),
      "+": () => this.#zoom(ZOOM_STEP),
      "=": () => this.#zoom(ZOOM_STEP),
      "-": () => this.#zoom(1 / ZOOM_STEP),
      0: () => this.#fit(),
    };
    this.#viewport.addEventListener("keydown", (event) => {
      const action = actions[event.key];
      if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
        event.preventDefault();
        action();
      }
    });
  }
}
