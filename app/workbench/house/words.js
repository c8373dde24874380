// The names of roles and kinds of members.
import { said, t } from "../language.js";
import { currentModel } from "./state.js";

const ROLES = {
  bracing: ["bracing", "aussteifend"],
  carrying: ["load-bearing only", "nur tragend"],
  partition: ["not load-bearing", "nichttragend"],
  gable: ["gable", "Giebel"],
  knee_wall: ["knee wall", "Kniestock"],
  lining: ["lining", "Vorsatzschale"],
  parapet: ["parapet", "Attika"],
  floor: ["floor", "Decke"],
  roof: ["roof", "Dach"],
  beam: ["beam", "Unterzug"],
  post: ["post", "Stütze"],
  rooftop: ["on the roof", "auf dem Dach"],
  joist: ["joist", "Balken"],
  in_wall: ["within a wall", "in einer Wand"],
  base: ["base", "Unterbau"],
  outside: ["outside the house", "außerhalb des Hauses"],
  detached: ["detached", "freistehend"],
  left_out: ["left out", "nicht berücksichtigt"],
  unread: ["not readable", "nicht lesbar"],
};
const KINDS = { walls: ["Wall", "Wand"], beams: ["Beam", "Unterzug"], posts: ["Post", "Stütze"], other_bracing: ["Other bracing", "Andere Aussteifung"] };

export const roleName = (role) => t(...(ROLES[role] ?? [role, role]));

/** @param {import("./document.js").MemberList} list */
export const kindName = (list) => t(...KINDS[list]);

/** A GlobalId means nothing to people, so a model's member goes by its element's name. */
export const memberName = (id) => currentModel()?.reading?.elements.find((each) => each.members.includes(id))?.name || String(id ?? "");

/** A text of an answer in the page's language, with names in place of GlobalIds. */
export const told = (answer, text) => said(answer, text).replace(/(?<![\w$])[\w$]{22}(?![\w$])/g, (id) => memberName(id));
