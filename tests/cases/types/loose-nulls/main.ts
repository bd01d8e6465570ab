// rules: no-unnecessary-condition, no-unnecessary-optional-chain, no-unsafe-nullish-access, no-unchecked-map-get
// rules: no-unnecessary-type-assertion, no-type-mismatch, no-misused-promises, switch-exhaustiveness-check
// Without `strictNullChecks`, any annotation admits `null`, and none warns of it. `Map.get` still counts.
export function guards(name: string, pending: Promise<void>, box: { lid?: { size: number } }, side?: "left" | "right") {
  if (name && pending) console.log(name?.length, name!.length, name ?? "", box.lid.size);
  switch (side) { case "left": case "right": }
  const none: string = null;
  const wrong: string = 1; // <- no-type-mismatch
  return [none, wrong];
}

export const ageOf = (ages: Map<string, number>) => ages.get("Ada") + 1; // <- no-unchecked-map-get
