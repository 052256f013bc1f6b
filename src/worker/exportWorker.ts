/** Writes files. It is apart from the solver's worker, so that the first picture does not wait for its code. */
import { bundle } from "../io/export/bundle.ts";
import { serve } from "./serve.ts";

serve({ bundle }, self);
