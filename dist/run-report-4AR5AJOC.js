import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{connectRepository}from"./chunk-BUV4TYQQ.js";import{buildReport,planReport,renderCsv,renderReport}from"./chunk-IE5SMZZL.js";import{defaultBranchFiles}from"./chunk-KVIM2H4X.js";
import{postToTracker}from"./chunk-Z22OHQAU.js";import{loadSettings}from"./chunk-RCBQL7XY.js";import"./chunk-BVPJEDKO.js";import"./chunk-ND3TXKO7.js";import"./chunk-W4CJRY4K.js";
import"./chunk-QTQKQLPL.js";import"./chunk-376ZNI3Z.js";import"./chunk-33RCOWUJ.js";import"./chunk-2K5JN4XN.js";import"./chunk-HX5WFEXK.js";import"./chunk-BO4YCUIM.js";
import"./chunk-ECSMYPUE.js";import"./chunk-A2SLQT7M.js";import"./chunk-JZHDT23H.js";import{printJson,printText}from"./chunk-BH4S2TI7.js";import"./chunk-W7WULOGX.js";import"./chunk-DDW5Q2DX.js";
import"./chunk-ZXGWKT4W.js";import"./chunk-JFYYI3TB.js";import"./chunk-P4JWVIEW.js";import"./chunk-Y2NI5MOF.js";import"./chunk-UJQOKIKD.js";import"./chunk-T3AWRN6Z.js";
import"./chunk-QNPX4TNY.js";import"./chunk-GCRVCLZN.js";import"./chunk-7ECRVK3X.js";import"./chunk-SXHC6WA5.js";import"./chunk-N3N5DDGO.js";import"./chunk-32SCDW6N.js";
import{SecondLookError}from"./chunk-J7DWAV5D.js";import"./chunk-7MCK5CV7.js";async function report({repo,post,format},started){let github=await connectRepository(repo,started.settings,started.signal),run={...started,settings:await loadSettings(started.flags,defaultBranchFiles(
github),started.log)},built=await buildReport(github,run);format==="json"?printJson(built):printText(format==="csv"?renderCsv(built.records):renderReport(built));let failures=post?await postToTracker(
planReport(built),github,run):[];if(failures.length>0)throw new SecondLookError(failures.join(`
`))}export{report};
