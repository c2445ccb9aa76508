import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{listWorkingTree}from"./chunk-PZXCOF46.js";import{folderFiles}from"./chunk-2COZDRHP.js";import{loadSettings}from"./chunk-RCBQL7XY.js";import"./chunk-XXVEFO2X.js";import"./chunk-AEEXSMUY.js";
import{bind}from"./chunk-G2AYBZXJ.js";import{loadRules}from"./chunk-4H3B4JYG.js";import{matchPaths}from"./chunk-MGJVYH3V.js";import{loadPrompts}from"./chunk-K2LZHKT6.js";import"./chunk-XGURQCAB.js";
import"./chunk-2K5JN4XN.js";import"./chunk-HX5WFEXK.js";import"./chunk-JGFSK5F6.js";import"./chunk-ZXWTED5X.js";import"./chunk-WHMS3QH7.js";import"./chunk-AJBF2BDU.js";
import"./chunk-W7WULOGX.js";import"./chunk-DDW5Q2DX.js";import{eventsOf}from"./chunk-JFYYI3TB.js";import"./chunk-P4JWVIEW.js";import"./chunk-T3AWRN6Z.js";import"./chunk-QNPX4TNY.js";
import"./chunk-GCRVCLZN.js";import{listSome,plural}from"./chunk-7ECRVK3X.js";import"./chunk-SXHC6WA5.js";import"./chunk-N3N5DDGO.js";import"./chunk-J7DWAV5D.js";import"./chunk-7MCK5CV7.js";async function checkConfig(flags,{log,signal,trace}){let{root,paths}=await listWorkingTree(signal),files=folderFiles(root),settings=await loadSettings(flags,files,log);await loadPrompts(files,settings.
configDir,log);let rules=await loadRules(files,settings.configDir,paths,log),warnOfUnmatched=(where,patterns,toTest)=>{for(let pattern of patterns)paths.some(toTest(pattern.replace(/^!/,"")))||log.warn(
`${where}: "${pattern}" matches no file.`)},{include,exclude,sensitivePaths}=settings;for(let[name,patterns]of Object.entries({include,exclude,sensitive_paths:sensitivePaths}))warnOfUnmatched(name,patterns,
pattern=>matchPaths([pattern]));for(let{name,from,deny,allow}of settings.boundaries)warnOfUnmatched(`boundary ${name}`,[...from,...deny,...allow],pattern=>path=>bind([pattern],path));let warnings=eventsOf(
trace.events,"warning").length;return[`The settings are valid${warnings>0?`, with ${plural(warnings,"warning")}`:""}.`,`Boundaries: ${listSome(settings.boundaries.map(({name})=>name),10)||"none"}.`,`R\
ules: ${listSome(rules.map(({source})=>source),10)||"none"}.`].join(`
`)}export{checkConfig};
