/* global Lastannahmen */
import { request, show } from "./case.mjs";

show(await Lastannahmen.python.call(request));
