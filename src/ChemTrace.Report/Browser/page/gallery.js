/** @param {Gallery} gallery */
function showGallery(gallery) {
  document.title = gallery.title;
  part("title").textContent = gallery.title;

  // Hundreds of structures take seconds, so each is drawn when it comes near the screen.
  /** @type {Map<Element, Compound>} */
  const undrawn = new Map();
  const draw = (/** @type {Element} */ card) => {
    const compound = undrawn.get(card);
    if (compound && undrawn.delete(card) && card instanceof HTMLElement) {
      card.append(drawStructure(compound));
      card.style.setProperty("--structure-width", card.querySelector("svg")?.style.minWidth ?? "0px");
    }
  };
  const observer = new IntersectionObserver((entries) => entries.forEach((entry) => entry.isIntersecting && draw(entry.target)), {
    rootMargin: "400px",
  });
  window.addEventListener("beforeprint", () => [...undrawn.keys()].forEach(draw));

  const cards = gallery.compounds.map((compound) => {
    const symmetry = compound.symmetries === "1" ? "" : `, ${compound.symmetries} symmetries`;
    const facts = element("p", "muted", plural(compound.kinds.length, "position") + symmetry);
    const card = element("article", "card", element("h2", "", compound.name), facts);
    undrawn.set(card, compound);
    observer.observe(card);
    return card;
  });
  search(gallery.compounds, cards, part("gallery"));
}

showGallery(/** @type {Gallery} */ (pageData()));
