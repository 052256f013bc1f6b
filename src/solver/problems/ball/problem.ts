export interface BallProblem {
  kind: "ball";
}
