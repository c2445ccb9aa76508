import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{buildReport,planReport,renderCsv,renderReport,reportHeadline}from"./chunk-IE5SMZZL.js";import{defaultBranchFiles}from"./chunk-KVIM2H4X.js";import{postToTracker}from"./chunk-Z22OHQAU.js";
import{connectWorkflow}from"./chunk-RXWW4ETB.js";import"./chunk-MT4AC734.js";import"./chunk-UGGCAMG7.js";import"./chunk-2COZDRHP.js";import{loadSettings}from"./chunk-RCBQL7XY.js";
import"./chunk-XXVEFO2X.js";import"./chunk-4RMOS6JL.js";import"./chunk-BVPJEDKO.js";import"./chunk-7B4S2TRU.js";import"./chunk-43HP2KTF.js";import"./chunk-AAB5GGME.js";
import"./chunk-ND3TXKO7.js";import"./chunk-W4CJRY4K.js";import"./chunk-AEEXSMUY.js";import"./chunk-QTQKQLPL.js";import"./chunk-3PTSZQ3G.js";import"./chunk-CFGODKEA.js";
import"./chunk-376ZNI3Z.js";import"./chunk-33RCOWUJ.js";import"./chunk-QMW7TIII.js";import"./chunk-XGURQCAB.js";import"./chunk-2K5JN4XN.js";import"./chunk-HX5WFEXK.js";
import"./chunk-BO4YCUIM.js";import"./chunk-MVZSJAOL.js";import"./chunk-5WGIJKNC.js";import"./chunk-ECSMYPUE.js";import"./chunk-Y6O5TUFG.js";import"./chunk-ZXWTED5X.js";
import"./chunk-AJBF2BDU.js";import"./chunk-A2SLQT7M.js";import"./chunk-JZHDT23H.js";import"./chunk-W7WULOGX.js";import"./chunk-DDW5Q2DX.js";import"./chunk-ZXGWKT4W.js";
import"./chunk-JFYYI3TB.js";import"./chunk-P4JWVIEW.js";import"./chunk-Y2NI5MOF.js";import"./chunk-UJQOKIKD.js";import"./chunk-T3AWRN6Z.js";import"./chunk-QNPX4TNY.js";
import"./chunk-GCRVCLZN.js";import"./chunk-7ECRVK3X.js";import"./chunk-SXHC6WA5.js";import"./chunk-N3N5DDGO.js";import"./chunk-32SCDW6N.js";import"./chunk-J7DWAV5D.js";
import"./chunk-7MCK5CV7.js";async function reportJob(job){let github=connectWorkflow(job.settings,job.signal),run={...job,settings:await loadSettings(job.inputs,defaultBranchFiles(github),job.log)},report=await buildReport(github,
run),writes=planReport(report),failure=(await postToTracker(writes,github,run)).join(`
`);return{outputs:{status:failure?"failed":"complete",findings_count:report.records.length,cost_usd:0},files:{result:report,plan:{version:1,task:"report",writes},csv:renderCsv(report.records)},summary:renderReport(
report),headline:reportHeadline(report),exit:failure?{code:2,why:failure}:{code:0}}}export{reportJob};
