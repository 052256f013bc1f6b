const SVG = "http://www.w3.org/2000/svg";

/** The plot as a file of its own: light colours on white, with no need of the page's styles. */
export function standaloneSvg(plot: SVGSVGElement, title: string): string {
  const copy = plot.cloneNode(true) as SVGSVGElement;
  for (const passing of copy.querySelectorAll(".plot-cursor")) passing.remove();
  for (const styled of copy.querySelectorAll("[class]")) styled.removeAttribute("class");
  copy.removeAttribute("aria-hidden");
  const heading = document.createElementNS(SVG, "title");
  heading.textContent = title;
  const paper = document.createElementNS(SVG, "rect");
  for (const [name, value] of Object.entries({ width: "100%", height: "100%", fill: "#fff" })) {
    paper.setAttribute(name, value);
  }
  copy.prepend(heading, paper);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(copy)}\n`;
}
