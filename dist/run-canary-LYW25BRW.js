import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{canaryExit,canaryHeadline,renderBriefing,renderBriefingText,runCanary,toCanaryResult}from"./chunk-DFVNT5X3.js";import"./chunk-VF6XAN7X.js";import"./chunk-5UHQZAXF.js";import{folderFiles}from"./chunk-2COZDRHP.js";
import{loadSettings}from"./chunk-RCBQL7XY.js";import{findRoot}from"./chunk-XXVEFO2X.js";import"./chunk-AEEXSMUY.js";import"./chunk-NRSKJQKH.js";import"./chunk-K2LZHKT6.js";
import"./chunk-XGURQCAB.js";import{Git}from"./chunk-2K5JN4XN.js";import"./chunk-HX5WFEXK.js";import"./chunk-JGFSK5F6.js";import"./chunk-ECSMYPUE.js";import"./chunk-RR2GK2PJ.js";
import"./chunk-BEP4325B.js";import"./chunk-Y6O5TUFG.js";import"./chunk-ZXWTED5X.js";import"./chunk-AJBF2BDU.js";import"./chunk-JZHDT23H.js";import{endRun}from"./chunk-GV5S7NV3.js";
import{printJson,printText}from"./chunk-BH4S2TI7.js";import"./chunk-MPTTYWLL.js";import"./chunk-W7WULOGX.js";import"./chunk-DDW5Q2DX.js";import"./chunk-ZXEXN5BP.js";import"./chunk-KZXTY7A6.js";
import"./chunk-ZXGWKT4W.js";import"./chunk-JFYYI3TB.js";import"./chunk-P4JWVIEW.js";import"./chunk-Y2NI5MOF.js";import"./chunk-UJQOKIKD.js";import"./chunk-T3AWRN6Z.js";
import"./chunk-QNPX4TNY.js";import"./chunk-GCRVCLZN.js";import"./chunk-7ECRVK3X.js";import"./chunk-SXHC6WA5.js";import"./chunk-N3N5DDGO.js";import"./chunk-32SCDW6N.js";
import"./chunk-P6VUBDLF.js";import"./chunk-QCX2OG7Q.js";import"./chunk-J7DWAV5D.js";import"./chunk-7MCK5CV7.js";async function canary(format,started){let root=await findRoot(process.cwd(),started.signal)??process.cwd(),trusted=folderFiles(root),settings=await loadSettings(started.flags,trusted,started.log),commits=async()=>{
if(settings.baselineRef===void 0)return[];let query=["log","--max-count=50","--no-show-signature","--format=%h %s","--end-of-options",`${settings.baselineRef}..HEAD`];return(await new Git(root,started.
signal).text(query)).split(`
`)},run={...started,settings},judged=await runCanary({trusted,commits},run);format==="json"?printJson(toCanaryResult(judged)):format==="markdown"?printText(renderBriefing(judged,settings.allowedDomains)):
printText([renderBriefingText(judged),judged.explanation].filter(Boolean).join(`

`)),await endRun(run,"complete",canaryHeadline(judged),canaryExit(judged))}export{canary};
