import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{buildReport,planReport,renderCsv,renderReport,reportHeadline}from"./chunk-TKQQGPZR.js";import{openRepository}from"./chunk-KP5ZQ3KH.js";import"./chunk-2ENGCRJ3.js";import{postToTracker}from"./chunk-LLOOL7RK.js";
import"./chunk-BQ7MY5GJ.js";import"./chunk-ZLVYLNLT.js";import"./chunk-J7FP5BKE.js";import"./chunk-UNMGC7NH.js";import"./chunk-MT4AC734.js";import"./chunk-7QOKEUO4.js";
import"./chunk-2COZDRHP.js";import"./chunk-QJSTDZZR.js";import"./chunk-ZKDQO2YQ.js";import"./chunk-UIRN7EPE.js";import"./chunk-NJZ3YH7O.js";import"./chunk-BR24C3AX.js";
import"./chunk-XIT4AL65.js";import"./chunk-2LQO32U3.js";import"./chunk-IQRS536A.js";import"./chunk-BWSENA7D.js";import"./chunk-HGBN2ENK.js";import"./chunk-MWBHUX7B.js";
import"./chunk-QMW7TIII.js";import"./chunk-A575SA2R.js";import"./chunk-4CAPH5YG.js";import"./chunk-FHJBBT6Z.js";import"./chunk-UBA6PAGS.js";import"./chunk-4UYCWVC4.js";
import"./chunk-XGURQCAB.js";import"./chunk-HX5WFEXK.js";import"./chunk-5WGIJKNC.js";import"./chunk-2GHQYJNP.js";import"./chunk-PSLLG4HZ.js";import"./chunk-LOTPKTUN.js";
import"./chunk-Y6O5TUFG.js";import"./chunk-ZXWTED5X.js";import"./chunk-AJBF2BDU.js";import"./chunk-6WKBBXQ6.js";import"./chunk-JZHDT23H.js";import"./chunk-OJPJ5ETL.js";
import"./chunk-DDW5Q2DX.js";import"./chunk-MDNIWMXR.js";import"./chunk-WV7SHYKK.js";import"./chunk-2Z2LGA3D.js";import"./chunk-D6RJG4UE.js";import"./chunk-Y2NI5MOF.js";
import"./chunk-UJQOKIKD.js";import"./chunk-TC4GYQEZ.js";import"./chunk-GCRVCLZN.js";import"./chunk-7ECRVK3X.js";import"./chunk-CLDP5L22.js";import"./chunk-ZVSX7D55.js";
import"./chunk-F6XI6CAR.js";import"./chunk-N3N5DDGO.js";import"./chunk-6VQQWQEN.js";import"./chunk-WV7CC7I5.js";import"./chunk-7MCK5CV7.js";async function reportJob(job){let{github,run}=await openRepository(job),report=await buildReport(github,run),writes=planReport(report),failure=(await postToTracker(writes,github,run)).join(`
`);return{outputs:{status:failure?"failed":"complete",findings_count:report.records.length,cost_usd:0},files:{result:report,plan:{version:1,task:"report",writes},csv:renderCsv(report.records)},summary:renderReport(
report),headline:reportHeadline(report),exit:failure?{code:2,why:failure}:{code:0}}}export{reportJob};
