// Proves the example wall through the generated TypeScript client: node prove_wall.js URL REQUEST_JSON
import { CalculationsApi, Configuration, ReportsApi, WallRequestFromJSON } from "./client";

declare const process: { argv: string[] };

async function main(): Promise<void> {
  const configuration = new Configuration({ basePath: process.argv[2] });
  const calculations = new CalculationsApi(configuration);
  const wallRequest = WallRequestFromJSON(JSON.parse(process.argv[3]));
  const racking = await calculations.checkWallRacking({ wallRequest });
  const deformation = await calculations.checkWallDeformation({ wallRequest });
  const report = await new ReportsApi(configuration).checkWallRackingReport({ wallRequest });
  const figures: number[] = [racking.proofs[0].utilisation, racking.proofs[1].utilisation, deformation.results.wInstMm];
  console.log(racking.verdict, ...figures.map((figure) => figure.toFixed(2)), await report.slice(0, 4).text(), racking.meta.inputSha256);
}

main();
