import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{flagDifferences}from"./chunk-XN736UAC.js";import{table}from"./chunk-JZHDT23H.js";import"./chunk-2Z2LGA3D.js";import"./chunk-UJQOKIKD.js";import{formatPercent,formatUsd,plural}from"./chunk-7ECRVK3X.js";
import"./chunk-F6XI6CAR.js";import"./chunk-QCX2OG7Q.js";import"./chunk-7MCK5CV7.js";var cost=({cost_usd:usd})=>usd===null?"unknown":formatUsd(usd);function renderAudit(audit,quote){let counts=entries=>quote(Object.entries(entries).map(([name,count])=>`${name} ${count}`).join(", ")||"\
none"),section=(title,items)=>items.length>0?`${title}:

${items.map(item=>`- ${quote(item)}`).join(`
`)}`:"";return[`## ${quote(audit.name)}: ${quote(audit.headline)}`,[`- Status: ${quote(audit.status)}, in ${audit.seconds.toFixed(1)} s`,`- Model: ${plural(audit.requests,"request")}, ${plural(audit.tokens,
"token")}, ${formatPercent(audit.cache_efficiency)} of input from the cache, cost ${cost(audit)}`,`- Tools: ${counts(audit.tools)}`,`- Written: ${counts(audit.writes)}`].join(`
`),section("Findings",audit.findings.map(({place,title,placement,reason})=>`${place} ${title}: ${placement} (${reason})`)),section("Gates that held an approval",audit.held_gates),section("Refused",audit.
refused),section("Web requests",audit.fetched),section("Errors",audit.errors),section("Links removed",audit.links_removed),section("Recommendations",audit.recommendations)].filter(Boolean).join(`

`)}function renderAudits(audits,trend,quote){let[first]=audits,rows=audits.map(audit=>[quote(audit.name),quote(audit.status),audit.tokens.toLocaleString("en-US"),cost(audit),audit.seconds.toFixed(1),quote(
first?flagDifferences(first,audit).join("; "):"")]),signed=change=>change===null?"unknown":`${change>0?"+":""}${formatPercent(change)}`;return[table(["Run","Status","Tokens","Cost","Seconds","Against \
the first"],rows),trend&&`The later half against the earlier: cost ${signed(trend.cost_usd)}, tokens ${signed(trend.tokens)}, time ${signed(trend.seconds)}.`].filter(Boolean).join(`

`)}export{renderAudit,renderAudits};
