// From a fault's JSON pointer to the element, the panel and the field that it concerns.
import { membersOf, valueAt } from "./document.js";

/**
 * @typedef {import("../service.js").Fault & {members: string[], view: object}} Located
 * `pointer` leads into the house's request, or after /model into its project. `members` are pointers to highlight.
 */

const SITE = /^\/(wind|snow|base_height_mm|parapet_mm|code|service_class|distribution|target_utilisation|label)\b/;

/**
 * @param {import("../service.js").Fault} fault
 * @param {object} request the house as it is edited
 * @param {object} sent the body that was refused
 * @returns {Located}
 */
export function locate(fault, request, sent) {
  const ofModel = "model_base64" in sent;
  const pointer = ofModel ? fault.pointer.replace(/^\/(draft|project\/site)/, "").replace(/^(?=\/(project|model_base64|settled))/, "/model") : fault.pointer;
  const located = (view, members = []) => ({ ...fault, pointer, members, view });
  const all = membersOf(request), [, field, index, part] = pointer.split("/");
  const own = all.find((each) => `${pointer}/`.startsWith(`${each.pointer}/`));
  if (own) return located({ tab: "element", selected: own.pointer, storey: own.storey, attic: false }, [own.pointer]);
  if (field === "storeys" && index) {
    const members = part === "walls" ? all.filter((each) => each.storey === Number(index) && each.list === "walls") : [];
    return located({ tab: "storey", storey: Number(index), attic: false }, members.map((each) => each.pointer));
  }
  if (["frames", "wall_build_ups"].includes(field) && index) {
    const house = sent.draft ?? sent, name = valueAt(house, `/${field}/${index}/name`);
    return located({ tab: "fields" }, membersOf(house).filter(({ member }) => member.build_up === name).map((each) => each.pointer));
  }
  if (field === "outline") return located({ tab: "storey" });
  if (field === "roofs" || SITE.test(pointer)) return located({ tab: "site" });
  return located(field === "model" ? { tab: "model" } : field ? { tab: "fields" } : {});
}
