import { samples } from "./samples/bundled.js";
import { documents } from "./samples/mongoose.js";
import { checkSamples } from "./support/check-samples.js";

checkSamples({ ...samples, ...documents });
