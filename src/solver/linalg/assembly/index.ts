export { assembleFront } from "./assemble";
export { eliminatePanel } from "./eliminate";
export { perturbedPivots } from "./pivots";
export { beginFactorisation } from "./scales";
export { computeResidual } from "./residual";
export { bind } from "./storage";
export { substitute } from "./substitute";
