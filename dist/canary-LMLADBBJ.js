import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{canaryExit,canaryHeadline,renderBriefing,renderBriefingText,runCanary,toCanaryResult}from"./chunk-DFVNT5X3.js";import{defaultBranchFiles}from"./chunk-KVIM2H4X.js";import"./chunk-VF6XAN7X.js";
import"./chunk-5UHQZAXF.js";import{postToTracker}from"./chunk-Z22OHQAU.js";import{connectWorkflow}from"./chunk-RXWW4ETB.js";import"./chunk-MT4AC734.js";import"./chunk-UGGCAMG7.js";
import"./chunk-2COZDRHP.js";import{loadSettings}from"./chunk-RCBQL7XY.js";import"./chunk-XXVEFO2X.js";import"./chunk-4RMOS6JL.js";import"./chunk-BVPJEDKO.js";import"./chunk-7B4S2TRU.js";
import"./chunk-43HP2KTF.js";import"./chunk-AAB5GGME.js";import"./chunk-ND3TXKO7.js";import"./chunk-W4CJRY4K.js";import"./chunk-AEEXSMUY.js";import"./chunk-NRSKJQKH.js";
import"./chunk-K2LZHKT6.js";import"./chunk-QTQKQLPL.js";import"./chunk-3PTSZQ3G.js";import"./chunk-CFGODKEA.js";import"./chunk-376ZNI3Z.js";import"./chunk-33RCOWUJ.js";
import"./chunk-QMW7TIII.js";import"./chunk-XGURQCAB.js";import"./chunk-2K5JN4XN.js";import"./chunk-HX5WFEXK.js";import"./chunk-BO4YCUIM.js";import"./chunk-JGFSK5F6.js";
import"./chunk-MVZSJAOL.js";import"./chunk-5WGIJKNC.js";import"./chunk-ECSMYPUE.js";import"./chunk-RR2GK2PJ.js";import"./chunk-BEP4325B.js";import"./chunk-Y6O5TUFG.js";
import"./chunk-ZXWTED5X.js";import"./chunk-AJBF2BDU.js";import"./chunk-A2SLQT7M.js";import"./chunk-JZHDT23H.js";import"./chunk-W7WULOGX.js";import"./chunk-DDW5Q2DX.js";
import"./chunk-KZXTY7A6.js";import"./chunk-ZXGWKT4W.js";import"./chunk-JFYYI3TB.js";import"./chunk-P4JWVIEW.js";import"./chunk-Y2NI5MOF.js";import"./chunk-UJQOKIKD.js";
import"./chunk-T3AWRN6Z.js";import"./chunk-QNPX4TNY.js";import"./chunk-GCRVCLZN.js";import"./chunk-7ECRVK3X.js";import"./chunk-SXHC6WA5.js";import"./chunk-N3N5DDGO.js";
import"./chunk-32SCDW6N.js";import"./chunk-P6VUBDLF.js";import"./chunk-QCX2OG7Q.js";import"./chunk-J7DWAV5D.js";import"./chunk-7MCK5CV7.js";async function canaryJob(job){let github=connectWorkflow(job.settings,job.signal),trusted=defaultBranchFiles(github),settings=await loadSettings(job.inputs,trusted,job.log),commits=async()=>{if(settings.
baselineRef===void 0)return[];let basehead=`${settings.baselineRef}...${process.env.GITHUB_SHA}`,{data}=await github.octokit.rest.repos.compareCommitsWithBasehead({...github.at,basehead,per_page:50});
return data.commits.map(({sha,commit})=>`${sha.slice(0,7)} ${commit.message.split(`
`)[0]}`)},run={...job,settings},canary=await runCanary({trusted,commits},run),writes=[{kind:"notify",text:`Second Look on the canary${job.url?`, ${job.url}`:""}
\`\`\`
${renderBriefingText(canary).replaceAll("`","'")}
\`\`\``}];return await postToTracker(writes,github,run),{outputs:{status:"complete",decision:canary.decision,confidence:canary.confidence.toFixed(3),cost_usd:canary.usage.costUsd?.toFixed(4)},files:{result:toCanaryResult(
canary),plan:{version:1,task:"canary",writes}},summary:renderBriefing(canary,settings.allowedDomains),headline:canaryHeadline(canary),exit:canaryExit(canary)}}export{canaryJob};
