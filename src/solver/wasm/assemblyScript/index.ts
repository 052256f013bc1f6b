export { assembleFront } from "./assemble";
export { findChanges } from "./changes";
export { eliminatePanel, replayFront } from "./eliminate";
export { addProduct, contract, invertJacobians } from "./lanes";
export { countPerturbedPivots, takeWeakestPivot } from "./pivots";
export { beginFactorisation } from "./scales";
export { computeResidual } from "./residual";
export { bind } from "./storage";
export { substitute } from "./substitute";
