#!/usr/bin/env node
import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{A as ft,C as gt,D as _t,E as Ot,F as Ct,H as At,I as vt,J as xt,K as $t,L as St,M as Et,N as kt,O as Ht,a as lt,b as R,j as ut,n as y,p as ht,q as S,r as ct,t as I,u as f,v as pt,w as mt,y as E,
z as dt}from"./chunk-OXPZ4NFH.js";import"./chunk-EYQ3IDJA.js";import"./chunk-LSED53L3.js";import"./chunk-AX7SOKP4.js";import"./chunk-6DQFX4HG.js";import{e as at,g as bt,h as wt,
i as k,k as yt}from"./chunk-DTI4ARJQ.js";import{a as h,b as v,c as w,e as ie}from"./chunk-LSGF6QBF.js";var x=w(G=>{var H=class extends Error{static{h(this,"CommanderError")}constructor(t,e,i){super(i),Error.captureStackTrace(this,this.constructor),this.name=this.constructor.name,this.code=e,this.exitCode=
t,this.nestedError=void 0}},W=class extends H{static{h(this,"InvalidArgumentError")}constructor(t){super(1,"commander.invalidArgument",t),Error.captureStackTrace(this,this.constructor),this.name=this.
constructor.name}};G.CommanderError=H;G.InvalidArgumentError=W});var T=w(N=>{var{InvalidArgumentError:ne}=x(),D=class{static{h(this,"Argument")}constructor(t,e){switch(this.description=e||"",this.variadic=!1,this.parseArg=void 0,this.defaultValue=void 0,this.defaultValueDescription=
void 0,this.argChoices=void 0,t[0]){case"<":this.required=!0,this._name=t.slice(1,-1);break;case"[":this.required=!1,this._name=t.slice(1,-1);break;default:this.required=!0,this._name=t;break}this._name.
endsWith("...")&&(this.variadic=!0,this._name=this._name.slice(0,-3))}name(){return this._name}_collectValue(t,e){return e===this.defaultValue||!Array.isArray(e)?[t]:(e.push(t),e)}default(t,e){return this.
defaultValue=t,this.defaultValueDescription=e,this}argParser(t){return this.parseArg=t,this}choices(t){return this.argChoices=t.slice(),this.parseArg=(e,i)=>{if(!this.argChoices.includes(e))throw new ne(
`Allowed choices are ${this.argChoices.join(", ")}.`);return this.variadic?this._collectValue(e,i):e},this}argRequired(){return this.required=!0,this}argOptional(){return this.required=!1,this}};function se(o){
let t=o.name()+(o.variadic===!0?"...":"");return o.required?"<"+t+">":"["+t+"]"}h(se,"humanReadableArgName");N.Argument=D;N.humanReadableArgName=se});var M=w(L=>{var{humanReadableArgName:re}=T(),q=class{static{h(this,"Help")}constructor(){this.helpWidth=void 0,this.minWidthToWrap=40,this.sortSubcommands=!1,this.sortOptions=!1,this.showGlobalOptions=
!1}prepareContext(t){this.helpWidth=this.helpWidth??t.helpWidth??80}visibleCommands(t){let e=t.commands.filter(n=>!n._hidden),i=t._getHelpCommand();return i&&!i._hidden&&e.push(i),this.sortSubcommands&&
e.sort((n,s)=>n.name().localeCompare(s.name())),e}compareOptions(t,e){let i=h(n=>n.short?n.short.replace(/^-/,""):n.long.replace(/^--/,""),"getSortKey");return i(t).localeCompare(i(e))}visibleOptions(t){
let e=t.options.filter(n=>!n.hidden),i=t._getHelpOption();if(i&&!i.hidden){let n=i.short&&t._findOption(i.short),s=i.long&&t._findOption(i.long);!n&&!s?e.push(i):i.long&&!s?e.push(t.createOption(i.long,
i.description)):i.short&&!n&&e.push(t.createOption(i.short,i.description))}return this.sortOptions&&e.sort(this.compareOptions),e}visibleGlobalOptions(t){if(!this.showGlobalOptions)return[];let e=[];for(let i=t.
parent;i;i=i.parent){let n=i.options.filter(s=>!s.hidden);e.push(...n)}return this.sortOptions&&e.sort(this.compareOptions),e}visibleArguments(t){return t._argsDescription&&t.registeredArguments.forEach(
e=>{e.description=e.description||t._argsDescription[e.name()]||""}),t.registeredArguments.find(e=>e.description)?t.registeredArguments:[]}subcommandTerm(t){let e=t.registeredArguments.map(i=>re(i)).join(
" ");return t._name+(t._aliases[0]?"|"+t._aliases[0]:"")+(t.options.length?" [options]":"")+(e?" "+e:"")}optionTerm(t){return t.flags}argumentTerm(t){return t.name()}longestSubcommandTermLength(t,e){return e.
visibleCommands(t).reduce((i,n)=>Math.max(i,this.displayWidth(e.styleSubcommandTerm(e.subcommandTerm(n)))),0)}longestOptionTermLength(t,e){return e.visibleOptions(t).reduce((i,n)=>Math.max(i,this.displayWidth(
e.styleOptionTerm(e.optionTerm(n)))),0)}longestGlobalOptionTermLength(t,e){return e.visibleGlobalOptions(t).reduce((i,n)=>Math.max(i,this.displayWidth(e.styleOptionTerm(e.optionTerm(n)))),0)}longestArgumentTermLength(t,e){
return e.visibleArguments(t).reduce((i,n)=>Math.max(i,this.displayWidth(e.styleArgumentTerm(e.argumentTerm(n)))),0)}commandUsage(t){let e=t._name;t._aliases[0]&&(e=e+"|"+t._aliases[0]);let i="";for(let n=t.
parent;n;n=n.parent)i=n.name()+" "+i;return i+e+" "+t.usage()}commandDescription(t){return t.description()}subcommandDescription(t){return t.summary()||t.description()}optionDescription(t){let e=[];if(t.
argChoices&&e.push(`choices: ${t.argChoices.map(i=>JSON.stringify(i)).join(", ")}`),t.defaultValue!==void 0&&(t.required||t.optional||t.isBoolean()&&typeof t.defaultValue=="boolean")&&e.push(`default:\
 ${t.defaultValueDescription||JSON.stringify(t.defaultValue)}`),t.presetArg!==void 0&&t.optional&&e.push(`preset: ${JSON.stringify(t.presetArg)}`),t.envVar!==void 0&&e.push(`env: ${t.envVar}`),e.length>
0){let i=`(${e.join(", ")})`;return t.description?`${t.description} ${i}`:i}return t.description}argumentDescription(t){let e=[];if(t.argChoices&&e.push(`choices: ${t.argChoices.map(i=>JSON.stringify(
i)).join(", ")}`),t.defaultValue!==void 0&&e.push(`default: ${t.defaultValueDescription||JSON.stringify(t.defaultValue)}`),e.length>0){let i=`(${e.join(", ")})`;return t.description?`${t.description} ${i}`:
i}return t.description}formatItemList(t,e,i){return e.length===0?[]:[i.styleTitle(t),...e,""]}groupItems(t,e,i){let n=new Map;return t.forEach(s=>{let r=i(s);n.has(r)||n.set(r,[])}),e.forEach(s=>{let r=i(
s);n.has(r)||n.set(r,[]),n.get(r).push(s)}),n}formatHelp(t,e){let i=e.padWidth(t,e),n=e.helpWidth??80;function s(c,m){return e.formatItem(c,i,m,e)}h(s,"callFormatItem");let r=[`${e.styleTitle("Usage:")}\
 ${e.styleUsage(e.commandUsage(t))}`,""],a=e.commandDescription(t);a.length>0&&(r=r.concat([e.boxWrap(e.styleCommandDescription(a),n),""]));let l=e.visibleArguments(t).map(c=>s(e.styleArgumentTerm(e.argumentTerm(
c)),e.styleArgumentDescription(e.argumentDescription(c))));if(r=r.concat(this.formatItemList("Arguments:",l,e)),this.groupItems(t.options,e.visibleOptions(t),c=>c.helpGroupHeading??"Options:").forEach(
(c,m)=>{let _=c.map(O=>s(e.styleOptionTerm(e.optionTerm(O)),e.styleOptionDescription(e.optionDescription(O))));r=r.concat(this.formatItemList(m,_,e))}),e.showGlobalOptions){let c=e.visibleGlobalOptions(
t).map(m=>s(e.styleOptionTerm(e.optionTerm(m)),e.styleOptionDescription(e.optionDescription(m))));r=r.concat(this.formatItemList("Global Options:",c,e))}return this.groupItems(t.commands,e.visibleCommands(
t),c=>c.helpGroup()||"Commands:").forEach((c,m)=>{let _=c.map(O=>s(e.styleSubcommandTerm(e.subcommandTerm(O)),e.styleSubcommandDescription(e.subcommandDescription(O))));r=r.concat(this.formatItemList(
m,_,e))}),r.join(`
`)}displayWidth(t){return Tt(t).length}styleTitle(t){return t}styleUsage(t){return t.split(" ").map(e=>e==="[options]"?this.styleOptionText(e):e==="[command]"?this.styleSubcommandText(e):e[0]==="["||e[0]===
"<"?this.styleArgumentText(e):this.styleCommandText(e)).join(" ")}styleCommandDescription(t){return this.styleDescriptionText(t)}styleOptionDescription(t){return this.styleDescriptionText(t)}styleSubcommandDescription(t){
return this.styleDescriptionText(t)}styleArgumentDescription(t){return this.styleDescriptionText(t)}styleDescriptionText(t){return t}styleOptionTerm(t){return this.styleOptionText(t)}styleSubcommandTerm(t){
return t.split(" ").map(e=>e==="[options]"?this.styleOptionText(e):e[0]==="["||e[0]==="<"?this.styleArgumentText(e):this.styleSubcommandText(e)).join(" ")}styleArgumentTerm(t){return this.styleArgumentText(
t)}styleOptionText(t){return t}styleArgumentText(t){return t}styleSubcommandText(t){return t}styleCommandText(t){return t}padWidth(t,e){return Math.max(e.longestOptionTermLength(t,e),e.longestGlobalOptionTermLength(
t,e),e.longestSubcommandTermLength(t,e),e.longestArgumentTermLength(t,e))}preformatted(t){return/\n[^\S\r\n]/.test(t)}formatItem(t,e,i,n){let r=" ".repeat(2);if(!i)return r+t;let a=t.padEnd(e+t.length-
n.displayWidth(t)),l=2,u=(this.helpWidth??80)-e-l-2,c;return u<this.minWidthToWrap||n.preformatted(i)?c=i:c=n.boxWrap(i,u).replace(/\n/g,`
`+" ".repeat(e+l)),r+a+" ".repeat(l)+c.replace(/\n/g,`
${r}`)}boxWrap(t,e){if(e<this.minWidthToWrap)return t;let i=t.split(/\r\n|\n/),n=/[\s]*[^\s]+/g,s=[];return i.forEach(r=>{let a=r.match(n);if(a===null){s.push("");return}let l=[a.shift()],p=this.displayWidth(
l[0]);a.forEach(u=>{let c=this.displayWidth(u);if(p+c<=e){l.push(u),p+=c;return}s.push(l.join(""));let m=u.trimStart();l=[m],p=this.displayWidth(m)}),s.push(l.join(""))}),s.join(`
`)}};function Tt(o){let t=/\x1b\[\d*(;\d*)*m/g;return o.replace(t,"")}h(Tt,"stripColor");L.Help=q;L.stripColor=Tt});var Y=w(J=>{var{InvalidArgumentError:oe}=x(),U=class{static{h(this,"Option")}constructor(t,e){this.flags=t,this.description=e||"",this.required=t.includes("<"),this.optional=t.includes("["),this.variadic=
/\w\.\.\.[>\]]$/.test(t),this.mandatory=!1;let i=ae(t);this.short=i.shortFlag,this.long=i.longFlag,this.negate=!1,this.long&&(this.negate=this.long.startsWith("--no-")),this.defaultValue=void 0,this.defaultValueDescription=
void 0,this.presetArg=void 0,this.envVar=void 0,this.parseArg=void 0,this.hidden=!1,this.argChoices=void 0,this.conflictsWith=[],this.implied=void 0,this.helpGroupHeading=void 0}default(t,e){return this.
defaultValue=t,this.defaultValueDescription=e,this}preset(t){return this.presetArg=t,this}conflicts(t){return this.conflictsWith=this.conflictsWith.concat(t),this}implies(t){let e=t;return typeof t=="\
string"&&(e={[t]:!0}),this.implied=Object.assign(this.implied||{},e),this}env(t){return this.envVar=t,this}argParser(t){return this.parseArg=t,this}makeOptionMandatory(t=!0){return this.mandatory=!!t,
this}hideHelp(t=!0){return this.hidden=!!t,this}_collectValue(t,e){return e===this.defaultValue||!Array.isArray(e)?[t]:(e.push(t),e)}choices(t){return this.argChoices=t.slice(),this.parseArg=(e,i)=>{if(!this.
argChoices.includes(e))throw new oe(`Allowed choices are ${this.argChoices.join(", ")}.`);return this.variadic?this._collectValue(e,i):e},this}name(){return this.long?this.long.replace(/^--/,""):this.
short.replace(/^-/,"")}attributeName(){return this.negate?Vt(this.name().replace(/^no-/,"")):Vt(this.name())}helpGroup(t){return this.helpGroupHeading=t,this}is(t){return this.short===t||this.long===t}isBoolean(){
return!this.required&&!this.optional&&!this.negate}},B=class{static{h(this,"DualOptions")}constructor(t){this.positiveOptions=new Map,this.negativeOptions=new Map,this.dualOptions=new Set,t.forEach(e=>{
e.negate?this.negativeOptions.set(e.attributeName(),e):this.positiveOptions.set(e.attributeName(),e)}),this.negativeOptions.forEach((e,i)=>{this.positiveOptions.has(i)&&this.dualOptions.add(i)})}valueFromOption(t,e){
let i=e.attributeName();if(!this.dualOptions.has(i))return!0;let n=this.negativeOptions.get(i).presetArg,s=n!==void 0?n:!1;return e.negate===(s===t)}};function Vt(o){return o.split("-").reduce((t,e)=>t+
e[0].toUpperCase()+e.slice(1))}h(Vt,"camelcase");function ae(o){let t,e,i=/^-[^-]$/,n=/^--[^-]/,s=o.split(/[ |,]+/).concat("guard");if(i.test(s[0])&&(t=s.shift()),n.test(s[0])&&(e=s.shift()),!t&&i.test(
s[0])&&(t=s.shift()),!t&&n.test(s[0])&&(t=e,e=s.shift()),s[0].startsWith("-")){let r=s[0],a=`option creation failed due to '${r}' in option flags '${o}'`;throw/^-[^-][^-]/.test(r)?new Error(`${a}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`):i.test(r)?new Error(`${a}
- too many short flags`):n.test(r)?new Error(`${a}
- too many long flags`):new Error(`${a}
- unrecognised flag format`)}if(t===void 0&&e===void 0)throw new Error(`option creation failed due to no flags found in '${o}'.`);return{shortFlag:t,longFlag:e}}h(ae,"splitOptionFlags");J.Option=U;J.DualOptions=
B});var Pt=w(Ft=>{function le(o,t){if(Math.abs(o.length-t.length)>3)return Math.max(o.length,t.length);let e=[];for(let i=0;i<=o.length;i++)e[i]=[i];for(let i=0;i<=t.length;i++)e[0][i]=i;for(let i=1;i<=t.
length;i++)for(let n=1;n<=o.length;n++){let s=1;o[n-1]===t[i-1]?s=0:s=1,e[n][i]=Math.min(e[n-1][i]+1,e[n][i-1]+1,e[n-1][i-1]+s),n>1&&i>1&&o[n-1]===t[i-2]&&o[n-2]===t[i-1]&&(e[n][i]=Math.min(e[n][i],e[n-
2][i-2]+1))}return e[o.length][t.length]}h(le,"editDistance");function ue(o,t){if(!t||t.length===0)return"";t=Array.from(new Set(t));let e=o.startsWith("--");e&&(o=o.slice(2),t=t.map(r=>r.slice(2)));let i=[],
n=3,s=.4;return t.forEach(r=>{if(r.length<=1)return;let a=le(o,r),l=Math.max(o.length,r.length);(l-a)/l>s&&(a<n?(n=a,i=[r]):a===n&&i.push(r))}),i.sort((r,a)=>r.localeCompare(a)),e&&(i=i.map(r=>`--${r}`)),
i.length>1?`
(Did you mean one of ${i.join(", ")}?)`:i.length===1?`
(Did you mean ${i[0]}?)`:""}h(ue,"suggestSimilar");Ft.suggestSimilar=ue});var Wt=w(Z=>{var he=v("node:events").EventEmitter,K=v("node:child_process"),C=v("node:path"),V=v("node:fs"),d=v("node:process"),{Argument:ce,humanReadableArgName:pe}=T(),{CommanderError:z}=x(),{Help:me,
stripColor:de}=M(),{Option:jt,DualOptions:fe}=Y(),{suggestSimilar:Rt}=Pt(),Q=class o extends he{static{h(this,"Command")}constructor(t){super(),this.commands=[],this.options=[],this.parent=null,this._allowUnknownOption=
!1,this._allowExcessArguments=!1,this.registeredArguments=[],this._args=this.registeredArguments,this.args=[],this.rawArgs=[],this.processedArgs=[],this._scriptPath=null,this._name=t||"",this._optionValues=
{},this._optionValueSources={},this._storeOptionsAsProperties=!1,this._actionHandler=null,this._executableHandler=!1,this._executableFile=null,this._executableDir=null,this._defaultCommandName=null,this.
_exitCallback=null,this._aliases=[],this._combineFlagAndOptionalValue=!0,this._description="",this._summary="",this._argsDescription=void 0,this._enablePositionalOptions=!1,this._passThroughOptions=!1,
this._lifeCycleHooks={},this._showHelpAfterError=!1,this._showSuggestionAfterError=!0,this._savedState=null,this._outputConfiguration={writeOut:h(e=>d.stdout.write(e),"writeOut"),writeErr:h(e=>d.stderr.
write(e),"writeErr"),outputError:h((e,i)=>i(e),"outputError"),getOutHelpWidth:h(()=>d.stdout.isTTY?d.stdout.columns:void 0,"getOutHelpWidth"),getErrHelpWidth:h(()=>d.stderr.isTTY?d.stderr.columns:void 0,
"getErrHelpWidth"),getOutHasColors:h(()=>X()??(d.stdout.isTTY&&d.stdout.hasColors?.()),"getOutHasColors"),getErrHasColors:h(()=>X()??(d.stderr.isTTY&&d.stderr.hasColors?.()),"getErrHasColors"),stripColor:h(
e=>de(e),"stripColor")},this._hidden=!1,this._helpOption=void 0,this._addImplicitHelpCommand=void 0,this._helpCommand=void 0,this._helpConfiguration={},this._helpGroupHeading=void 0,this._defaultCommandGroup=
void 0,this._defaultOptionGroup=void 0}copyInheritedSettings(t){return this._outputConfiguration=t._outputConfiguration,this._helpOption=t._helpOption,this._helpCommand=t._helpCommand,this._helpConfiguration=
t._helpConfiguration,this._exitCallback=t._exitCallback,this._storeOptionsAsProperties=t._storeOptionsAsProperties,this._combineFlagAndOptionalValue=t._combineFlagAndOptionalValue,this._allowExcessArguments=
t._allowExcessArguments,this._enablePositionalOptions=t._enablePositionalOptions,this._showHelpAfterError=t._showHelpAfterError,this._showSuggestionAfterError=t._showSuggestionAfterError,this}_getCommandAndAncestors(){
let t=[];for(let e=this;e;e=e.parent)t.push(e);return t}command(t,e,i){let n=e,s=i;typeof n=="object"&&n!==null&&(s=n,n=null),s=s||{};let[,r,a]=t.match(/([^ ]+) *(.*)/),l=this.createCommand(r);return n&&
(l.description(n),l._executableHandler=!0),s.isDefault&&(this._defaultCommandName=l._name),l._hidden=!!(s.noHelp||s.hidden),l._executableFile=s.executableFile||null,a&&l.arguments(a),this._registerCommand(
l),l.parent=this,l.copyInheritedSettings(this),n?this:l}createCommand(t){return new o(t)}createHelp(){return Object.assign(new me,this.configureHelp())}configureHelp(t){return t===void 0?this._helpConfiguration:
(this._helpConfiguration=t,this)}configureOutput(t){return t===void 0?this._outputConfiguration:(this._outputConfiguration={...this._outputConfiguration,...t},this)}showHelpAfterError(t=!0){return typeof t!=
"string"&&(t=!!t),this._showHelpAfterError=t,this}showSuggestionAfterError(t=!0){return this._showSuggestionAfterError=!!t,this}addCommand(t,e){if(!t._name)throw new Error(`Command passed to .addComma\
nd() must have a name
- specify the name in Command constructor or using .name()`);return e=e||{},e.isDefault&&(this._defaultCommandName=t._name),(e.noHelp||e.hidden)&&(t._hidden=!0),this._registerCommand(t),t.parent=this,
t._checkForBrokenPassThrough(),this}createArgument(t,e){return new ce(t,e)}argument(t,e,i,n){let s=this.createArgument(t,e);return typeof i=="function"?s.default(n).argParser(i):s.default(i),this.addArgument(
s),this}arguments(t){return t.trim().split(/ +/).forEach(e=>{this.argument(e)}),this}addArgument(t){let e=this.registeredArguments.slice(-1)[0];if(e?.variadic)throw new Error(`only the last argument c\
an be variadic '${e.name()}'`);if(t.required&&t.defaultValue!==void 0&&t.parseArg===void 0)throw new Error(`a default value for a required argument is never used: '${t.name()}'`);return this.registeredArguments.
push(t),this}helpCommand(t,e){if(typeof t=="boolean")return this._addImplicitHelpCommand=t,t&&this._defaultCommandGroup&&this._initCommandGroup(this._getHelpCommand()),this;let i=t??"help [command]",[
,n,s]=i.match(/([^ ]+) *(.*)/),r=e??"display help for command",a=this.createCommand(n);return a.helpOption(!1),s&&a.arguments(s),r&&a.description(r),this._addImplicitHelpCommand=!0,this._helpCommand=a,
(t||e)&&this._initCommandGroup(a),this}addHelpCommand(t,e){return typeof t!="object"?(this.helpCommand(t,e),this):(this._addImplicitHelpCommand=!0,this._helpCommand=t,this._initCommandGroup(t),this)}_getHelpCommand(){
return this._addImplicitHelpCommand??(this.commands.length&&!this._actionHandler&&!this._findCommand("help"))?(this._helpCommand===void 0&&this.helpCommand(void 0,void 0),this._helpCommand):null}hook(t,e){
let i=["preSubcommand","preAction","postAction"];if(!i.includes(t))throw new Error(`Unexpected value for event passed to hook : '${t}'.
Expecting one of '${i.join("', '")}'`);return this._lifeCycleHooks[t]?this._lifeCycleHooks[t].push(e):this._lifeCycleHooks[t]=[e],this}exitOverride(t){return t?this._exitCallback=t:this._exitCallback=
e=>{if(e.code!=="commander.executeSubCommandAsync")throw e},this}_exit(t,e,i){this._exitCallback&&this._exitCallback(new z(t,e,i)),d.exit(t)}action(t){let e=h(i=>{let n=this.registeredArguments.length,
s=i.slice(0,n);return this._storeOptionsAsProperties?s[n]=this:s[n]=this.opts(),s.push(this),t.apply(this,s)},"listener");return this._actionHandler=e,this}createOption(t,e){return new jt(t,e)}_callParseArg(t,e,i,n){
try{return t.parseArg(e,i)}catch(s){if(s.code==="commander.invalidArgument"){let r=`${n} ${s.message}`;this.error(r,{exitCode:s.exitCode,code:s.code})}throw s}}_registerOption(t){let e=t.short&&this._findOption(
t.short)||t.long&&this._findOption(t.long);if(e){let i=t.long&&this._findOption(t.long)?t.long:t.short;throw new Error(`Cannot add option '${t.flags}'${this._name&&` to command '${this._name}'`} due t\
o conflicting flag '${i}'
-  already used by option '${e.flags}'`)}this._initOptionGroup(t),this.options.push(t)}_registerCommand(t){let e=h(n=>[n.name()].concat(n.aliases()),"knownBy"),i=e(t).find(n=>this._findCommand(n));if(i){
let n=e(this._findCommand(i)).join("|"),s=e(t).join("|");throw new Error(`cannot add command '${s}' as already have command '${n}'`)}this._initCommandGroup(t),this.commands.push(t)}addOption(t){this._registerOption(
t);let e=t.name(),i=t.attributeName();if(t.negate){let s=t.long.replace(/^--no-/,"--");this._findOption(s)||this.setOptionValueWithSource(i,t.defaultValue===void 0?!0:t.defaultValue,"default")}else t.
defaultValue!==void 0&&this.setOptionValueWithSource(i,t.defaultValue,"default");let n=h((s,r,a)=>{s==null&&t.presetArg!==void 0&&(s=t.presetArg);let l=this.getOptionValue(i);s!==null&&t.parseArg?s=this.
_callParseArg(t,s,l,r):s!==null&&t.variadic&&(s=t._collectValue(s,l)),s==null&&(t.negate?s=!1:t.isBoolean()||t.optional?s=!0:s=""),this.setOptionValueWithSource(i,s,a)},"handleOptionValue");return this.
on("option:"+e,s=>{let r=`error: option '${t.flags}' argument '${s}' is invalid.`;n(s,r,"cli")}),t.envVar&&this.on("optionEnv:"+e,s=>{let r=`error: option '${t.flags}' value '${s}' from env '${t.envVar}\
' is invalid.`;n(s,r,"env")}),this}_optionEx(t,e,i,n,s){if(typeof e=="object"&&e instanceof jt)throw new Error("To add an Option object use addOption() instead of option() or requiredOption()");let r=this.
createOption(e,i);if(r.makeOptionMandatory(!!t.mandatory),typeof n=="function")r.default(s).argParser(n);else if(n instanceof RegExp){let a=n;n=h((l,p)=>{let u=a.exec(l);return u?u[0]:p},"fn"),r.default(
s).argParser(n)}else r.default(n);return this.addOption(r)}option(t,e,i,n){return this._optionEx({},t,e,i,n)}requiredOption(t,e,i,n){return this._optionEx({mandatory:!0},t,e,i,n)}combineFlagAndOptionalValue(t=!0){
return this._combineFlagAndOptionalValue=!!t,this}allowUnknownOption(t=!0){return this._allowUnknownOption=!!t,this}allowExcessArguments(t=!0){return this._allowExcessArguments=!!t,this}enablePositionalOptions(t=!0){
return this._enablePositionalOptions=!!t,this}passThroughOptions(t=!0){return this._passThroughOptions=!!t,this._checkForBrokenPassThrough(),this}_checkForBrokenPassThrough(){if(this.parent&&this._passThroughOptions&&
!this.parent._enablePositionalOptions)throw new Error(`passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`)}storeOptionsAsProperties(t=!0){
if(this.options.length)throw new Error("call .storeOptionsAsProperties() before adding options");if(Object.keys(this._optionValues).length)throw new Error("call .storeOptionsAsProperties() before sett\
ing option values");return this._storeOptionsAsProperties=!!t,this}getOptionValue(t){return this._storeOptionsAsProperties?this[t]:this._optionValues[t]}setOptionValue(t,e){return this.setOptionValueWithSource(
t,e,void 0)}setOptionValueWithSource(t,e,i){return this._storeOptionsAsProperties?this[t]=e:this._optionValues[t]=e,this._optionValueSources[t]=i,this}getOptionValueSource(t){return this._optionValueSources[t]}getOptionValueSourceWithGlobals(t){
let e;return this._getCommandAndAncestors().forEach(i=>{i.getOptionValueSource(t)!==void 0&&(e=i.getOptionValueSource(t))}),e}_prepareUserArgs(t,e){if(t!==void 0&&!Array.isArray(t))throw new Error("fi\
rst parameter to parse must be array or undefined");if(e=e||{},t===void 0&&e.from===void 0){d.versions?.electron&&(e.from="electron");let n=d.execArgv??[];(n.includes("-e")||n.includes("--eval")||n.includes(
"-p")||n.includes("--print"))&&(e.from="eval")}t===void 0&&(t=d.argv),this.rawArgs=t.slice();let i;switch(e.from){case void 0:case"node":this._scriptPath=t[1],i=t.slice(2);break;case"electron":d.defaultApp?
(this._scriptPath=t[1],i=t.slice(2)):i=t.slice(1);break;case"user":i=t.slice(0);break;case"eval":i=t.slice(1);break;default:throw new Error(`unexpected parse option { from: '${e.from}' }`)}return!this.
_name&&this._scriptPath&&this.nameFromFilename(this._scriptPath),this._name=this._name||"program",i}parse(t,e){this._prepareForParse();let i=this._prepareUserArgs(t,e);return this._parseCommand([],i),
this}async parseAsync(t,e){this._prepareForParse();let i=this._prepareUserArgs(t,e);return await this._parseCommand([],i),this}_prepareForParse(){this._savedState===null?this.saveStateBeforeParse():this.
restoreStateBeforeParse()}saveStateBeforeParse(){this._savedState={_name:this._name,_optionValues:{...this._optionValues},_optionValueSources:{...this._optionValueSources}}}restoreStateBeforeParse(){if(this.
_storeOptionsAsProperties)throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);this._name=this._savedState._name,this._scriptPath=null,this.rawArgs=[],this._optionValues={...this._savedState.
_optionValues},this._optionValueSources={...this._savedState._optionValueSources},this.args=[],this.processedArgs=[]}_checkForMissingExecutable(t,e,i){if(V.existsSync(t))return;let n=e?`searched for l\
ocal subcommand relative to directory '${e}'`:"no directory for search for local subcommand, use .executableDir() to supply a custom directory",s=`'${t}' does not exist
 - if '${i}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${n}`;throw new Error(s)}_executeSubCommand(t,e){e=e.slice();let i=!1,n=[".js",".ts",".tsx",".mjs",".cjs"];function s(u,c){let m=C.resolve(u,c);if(V.existsSync(m))return m;if(n.includes(C.extname(c)))
return;let _=n.find(O=>V.existsSync(`${m}${O}`));if(_)return`${m}${_}`}h(s,"findFile"),this._checkForMissingMandatoryOptions(),this._checkForConflictingOptions();let r=t._executableFile||`${this._name}\
-${t._name}`,a=this._executableDir||"";if(this._scriptPath){let u;try{u=V.realpathSync(this._scriptPath)}catch{u=this._scriptPath}a=C.resolve(C.dirname(u),a)}if(a){let u=s(a,r);if(!u&&!t._executableFile&&
this._scriptPath){let c=C.basename(this._scriptPath,C.extname(this._scriptPath));c!==this._name&&(u=s(a,`${c}-${t._name}`))}r=u||r}i=n.includes(C.extname(r));let l;d.platform!=="win32"?i?(e.unshift(r),
e=It(d.execArgv).concat(e),l=K.spawn(d.argv[0],e,{stdio:"inherit"})):l=K.spawn(r,e,{stdio:"inherit"}):(this._checkForMissingExecutable(r,a,t._name),e.unshift(r),e=It(d.execArgv).concat(e),l=K.spawn(d.
execPath,e,{stdio:"inherit"})),l.killed||["SIGUSR1","SIGUSR2","SIGTERM","SIGINT","SIGHUP"].forEach(c=>{d.on(c,()=>{l.killed===!1&&l.exitCode===null&&l.kill(c)})});let p=this._exitCallback;l.on("close",
u=>{u=u??1,p?p(new z(u,"commander.executeSubCommandAsync","(close)")):d.exit(u)}),l.on("error",u=>{if(u.code==="ENOENT")this._checkForMissingExecutable(r,a,t._name);else if(u.code==="EACCES")throw new Error(
`'${r}' not executable`);if(!p)d.exit(1);else{let c=new z(1,"commander.executeSubCommandAsync","(error)");c.nestedError=u,p(c)}}),this.runningCommand=l}_dispatchSubcommand(t,e,i){let n=this._findCommand(
t);n||this.help({error:!0}),n._prepareForParse();let s;return s=this._chainOrCallSubCommandHook(s,n,"preSubcommand"),s=this._chainOrCall(s,()=>{if(n._executableHandler)this._executeSubCommand(n,e.concat(
i));else return n._parseCommand(e,i)}),s}_dispatchHelpCommand(t){t||this.help();let e=this._findCommand(t);return e&&!e._executableHandler&&e.help(),this._dispatchSubcommand(t,[],[this._getHelpOption()?.
long??this._getHelpOption()?.short??"--help"])}_checkNumberOfArguments(){this.registeredArguments.forEach((t,e)=>{t.required&&this.args[e]==null&&this.missingArgument(t.name())}),!(this.registeredArguments.
length>0&&this.registeredArguments[this.registeredArguments.length-1].variadic)&&this.args.length>this.registeredArguments.length&&this._excessArguments(this.args)}_processArguments(){let t=h((i,n,s)=>{
let r=n;if(n!==null&&i.parseArg){let a=`error: command-argument value '${n}' is invalid for argument '${i.name()}'.`;r=this._callParseArg(i,n,s,a)}return r},"myParseArg");this._checkNumberOfArguments();
let e=[];this.registeredArguments.forEach((i,n)=>{let s=i.defaultValue;i.variadic?n<this.args.length?(s=this.args.slice(n),i.parseArg&&(s=s.reduce((r,a)=>t(i,a,r),i.defaultValue))):s===void 0&&(s=[]):
n<this.args.length&&(s=this.args[n],i.parseArg&&(s=t(i,s,i.defaultValue))),e[n]=s}),this.processedArgs=e}_chainOrCall(t,e){return t?.then&&typeof t.then=="function"?t.then(()=>e()):e()}_chainOrCallHooks(t,e){
let i=t,n=[];return this._getCommandAndAncestors().reverse().filter(s=>s._lifeCycleHooks[e]!==void 0).forEach(s=>{s._lifeCycleHooks[e].forEach(r=>{n.push({hookedCommand:s,callback:r})})}),e==="postAct\
ion"&&n.reverse(),n.forEach(s=>{i=this._chainOrCall(i,()=>s.callback(s.hookedCommand,this))}),i}_chainOrCallSubCommandHook(t,e,i){let n=t;return this._lifeCycleHooks[i]!==void 0&&this._lifeCycleHooks[i].
forEach(s=>{n=this._chainOrCall(n,()=>s(this,e))}),n}_parseCommand(t,e){let i=this.parseOptions(e);if(this._parseOptionsEnv(),this._parseOptionsImplied(),t=t.concat(i.operands),e=i.unknown,this.args=t.
concat(e),t&&this._findCommand(t[0]))return this._dispatchSubcommand(t[0],t.slice(1),e);if(this._getHelpCommand()&&t[0]===this._getHelpCommand().name())return this._dispatchHelpCommand(t[1]);if(this._defaultCommandName)
return this._outputHelpIfRequested(e),this._dispatchSubcommand(this._defaultCommandName,t,e);this.commands.length&&this.args.length===0&&!this._actionHandler&&!this._defaultCommandName&&this.help({error:!0}),
this._outputHelpIfRequested(i.unknown),this._checkForMissingMandatoryOptions(),this._checkForConflictingOptions();let n=h(()=>{i.unknown.length>0&&this.unknownOption(i.unknown[0])},"checkForUnknownOpt\
ions"),s=`command:${this.name()}`;if(this._actionHandler){n(),this._processArguments();let r;return r=this._chainOrCallHooks(r,"preAction"),r=this._chainOrCall(r,()=>this._actionHandler(this.processedArgs)),
this.parent&&(r=this._chainOrCall(r,()=>{this.parent.emit(s,t,e)})),r=this._chainOrCallHooks(r,"postAction"),r}if(this.parent?.listenerCount(s))n(),this._processArguments(),this.parent.emit(s,t,e);else if(t.
length){if(this._findCommand("*"))return this._dispatchSubcommand("*",t,e);this.listenerCount("command:*")?this.emit("command:*",t,e):this.commands.length?this.unknownCommand():(n(),this._processArguments())}else
this.commands.length?(n(),this.help({error:!0})):(n(),this._processArguments())}_findCommand(t){if(t)return this.commands.find(e=>e._name===t||e._aliases.includes(t))}_findOption(t){return this.options.
find(e=>e.is(t))}_checkForMissingMandatoryOptions(){this._getCommandAndAncestors().forEach(t=>{t.options.forEach(e=>{e.mandatory&&t.getOptionValue(e.attributeName())===void 0&&t.missingMandatoryOptionValue(
e)})})}_checkForConflictingLocalOptions(){let t=this.options.filter(i=>{let n=i.attributeName();return this.getOptionValue(n)===void 0?!1:this.getOptionValueSource(n)!=="default"});t.filter(i=>i.conflictsWith.
length>0).forEach(i=>{let n=t.find(s=>i.conflictsWith.includes(s.attributeName()));n&&this._conflictingOption(i,n)})}_checkForConflictingOptions(){this._getCommandAndAncestors().forEach(t=>{t._checkForConflictingLocalOptions()})}parseOptions(t){
let e=[],i=[],n=e;function s(u){return u.length>1&&u[0]==="-"}h(s,"maybeOption");let r=h(u=>/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(u)?!this._getCommandAndAncestors().some(c=>c.options.map(m=>m.short).some(
m=>/^-\d$/.test(m))):!1,"negativeNumberArg"),a=null,l=null,p=0;for(;p<t.length||l;){let u=l??t[p++];if(l=null,u==="--"){n===i&&n.push(u),n.push(...t.slice(p));break}if(a&&(!s(u)||r(u))){this.emit(`opt\
ion:${a.name()}`,u);continue}if(a=null,s(u)){let c=this._findOption(u);if(c){if(c.required){let m=t[p++];m===void 0&&this.optionMissingArgument(c),this.emit(`option:${c.name()}`,m)}else if(c.optional){
let m=null;p<t.length&&(!s(t[p])||r(t[p]))&&(m=t[p++]),this.emit(`option:${c.name()}`,m)}else this.emit(`option:${c.name()}`);a=c.variadic?c:null;continue}}if(u.length>2&&u[0]==="-"&&u[1]!=="-"){let c=this.
_findOption(`-${u[1]}`);if(c){c.required||c.optional&&this._combineFlagAndOptionalValue?this.emit(`option:${c.name()}`,u.slice(2)):(this.emit(`option:${c.name()}`),l=`-${u.slice(2)}`);continue}}if(/^--[^=]+=/.
test(u)){let c=u.indexOf("="),m=this._findOption(u.slice(0,c));if(m&&(m.required||m.optional)){this.emit(`option:${m.name()}`,u.slice(c+1));continue}}if(n===e&&s(u)&&!(this.commands.length===0&&r(u))&&
(n=i),(this._enablePositionalOptions||this._passThroughOptions)&&e.length===0&&i.length===0){if(this._findCommand(u)){e.push(u),i.push(...t.slice(p));break}else if(this._getHelpCommand()&&u===this._getHelpCommand().
name()){e.push(u,...t.slice(p));break}else if(this._defaultCommandName){i.push(u,...t.slice(p));break}}if(this._passThroughOptions){n.push(u,...t.slice(p));break}n.push(u)}return{operands:e,unknown:i}}opts(){
if(this._storeOptionsAsProperties){let t={},e=this.options.length;for(let i=0;i<e;i++){let n=this.options[i].attributeName();t[n]=n===this._versionOptionName?this._version:this[n]}return t}return this.
_optionValues}optsWithGlobals(){return this._getCommandAndAncestors().reduce((t,e)=>Object.assign(t,e.opts()),{})}error(t,e){this._outputConfiguration.outputError(`${t}
`,this._outputConfiguration.writeErr),typeof this._showHelpAfterError=="string"?this._outputConfiguration.writeErr(`${this._showHelpAfterError}
`):this._showHelpAfterError&&(this._outputConfiguration.writeErr(`
`),this.outputHelp({error:!0}));let i=e||{},n=i.exitCode||1,s=i.code||"commander.error";this._exit(n,s,t)}_parseOptionsEnv(){this.options.forEach(t=>{if(t.envVar&&t.envVar in d.env){let e=t.attributeName();
(this.getOptionValue(e)===void 0||["default","config","env"].includes(this.getOptionValueSource(e)))&&(t.required||t.optional?this.emit(`optionEnv:${t.name()}`,d.env[t.envVar]):this.emit(`optionEnv:${t.
name()}`))}})}_parseOptionsImplied(){let t=new fe(this.options),e=h(i=>this.getOptionValue(i)!==void 0&&!["default","implied"].includes(this.getOptionValueSource(i)),"hasCustomOptionValue");this.options.
filter(i=>i.implied!==void 0&&e(i.attributeName())&&t.valueFromOption(this.getOptionValue(i.attributeName()),i)).forEach(i=>{Object.keys(i.implied).filter(n=>!e(n)).forEach(n=>{this.setOptionValueWithSource(
n,i.implied[n],"implied")})})}missingArgument(t){let e=`error: missing required argument '${t}'`;this.error(e,{code:"commander.missingArgument"})}optionMissingArgument(t){let e=`error: option '${t.flags}\
' argument missing`;this.error(e,{code:"commander.optionMissingArgument"})}missingMandatoryOptionValue(t){let e=`error: required option '${t.flags}' not specified`;this.error(e,{code:"commander.missin\
gMandatoryOptionValue"})}_conflictingOption(t,e){let i=h(r=>{let a=r.attributeName(),l=this.getOptionValue(a),p=this.options.find(c=>c.negate&&a===c.attributeName()),u=this.options.find(c=>!c.negate&&
a===c.attributeName());return p&&(p.presetArg===void 0&&l===!1||p.presetArg!==void 0&&l===p.presetArg)?p:u||r},"findBestOptionFromValue"),n=h(r=>{let a=i(r),l=a.attributeName();return this.getOptionValueSource(
l)==="env"?`environment variable '${a.envVar}'`:`option '${a.flags}'`},"getErrorMessage"),s=`error: ${n(t)} cannot be used with ${n(e)}`;this.error(s,{code:"commander.conflictingOption"})}unknownOption(t){
if(this._allowUnknownOption)return;let e="";if(t.startsWith("--")&&this._showSuggestionAfterError){let n=[],s=this;do{let r=s.createHelp().visibleOptions(s).filter(a=>a.long).map(a=>a.long);n=n.concat(
r),s=s.parent}while(s&&!s._enablePositionalOptions);e=Rt(t,n)}let i=`error: unknown option '${t}'${e}`;this.error(i,{code:"commander.unknownOption"})}_excessArguments(t){if(this._allowExcessArguments)
return;let e=this.registeredArguments.length,i=e===1?"":"s",s=`error: too many arguments${this.parent?` for '${this.name()}'`:""}. Expected ${e} argument${i} but got ${t.length}.`;this.error(s,{code:"\
commander.excessArguments"})}unknownCommand(){let t=this.args[0],e="";if(this._showSuggestionAfterError){let n=[];this.createHelp().visibleCommands(this).forEach(s=>{n.push(s.name()),s.alias()&&n.push(
s.alias())}),e=Rt(t,n)}let i=`error: unknown command '${t}'${e}`;this.error(i,{code:"commander.unknownCommand"})}version(t,e,i){if(t===void 0)return this._version;this._version=t,e=e||"-V, --version",
i=i||"output the version number";let n=this.createOption(e,i);return this._versionOptionName=n.attributeName(),this._registerOption(n),this.on("option:"+n.name(),()=>{this._outputConfiguration.writeOut(
`${t}
`),this._exit(0,"commander.version",t)}),this}description(t,e){return t===void 0&&e===void 0?this._description:(this._description=t,e&&(this._argsDescription=e),this)}summary(t){return t===void 0?this.
_summary:(this._summary=t,this)}alias(t){if(t===void 0)return this._aliases[0];let e=this;if(this.commands.length!==0&&this.commands[this.commands.length-1]._executableHandler&&(e=this.commands[this.commands.
length-1]),t===e._name)throw new Error("Command alias can't be the same as its name");let i=this.parent?._findCommand(t);if(i){let n=[i.name()].concat(i.aliases()).join("|");throw new Error(`cannot ad\
d alias '${t}' to command '${this.name()}' as already have command '${n}'`)}return e._aliases.push(t),this}aliases(t){return t===void 0?this._aliases:(t.forEach(e=>this.alias(e)),this)}usage(t){if(t===
void 0){if(this._usage)return this._usage;let e=this.registeredArguments.map(i=>pe(i));return[].concat(this.options.length||this._helpOption!==null?"[options]":[],this.commands.length?"[command]":[],this.
registeredArguments.length?e:[]).join(" ")}return this._usage=t,this}name(t){return t===void 0?this._name:(this._name=t,this)}helpGroup(t){return t===void 0?this._helpGroupHeading??"":(this._helpGroupHeading=
t,this)}commandsGroup(t){return t===void 0?this._defaultCommandGroup??"":(this._defaultCommandGroup=t,this)}optionsGroup(t){return t===void 0?this._defaultOptionGroup??"":(this._defaultOptionGroup=t,this)}_initOptionGroup(t){
this._defaultOptionGroup&&!t.helpGroupHeading&&t.helpGroup(this._defaultOptionGroup)}_initCommandGroup(t){this._defaultCommandGroup&&!t.helpGroup()&&t.helpGroup(this._defaultCommandGroup)}nameFromFilename(t){
return this._name=C.basename(t,C.extname(t)),this}executableDir(t){return t===void 0?this._executableDir:(this._executableDir=t,this)}helpInformation(t){let e=this.createHelp(),i=this._getOutputContext(
t);e.prepareContext({error:i.error,helpWidth:i.helpWidth,outputHasColors:i.hasColors});let n=e.formatHelp(this,e);return i.hasColors?n:this._outputConfiguration.stripColor(n)}_getOutputContext(t){t=t||
{};let e=!!t.error,i,n,s;return e?(i=h(a=>this._outputConfiguration.writeErr(a),"baseWrite"),n=this._outputConfiguration.getErrHasColors(),s=this._outputConfiguration.getErrHelpWidth()):(i=h(a=>this._outputConfiguration.
writeOut(a),"baseWrite"),n=this._outputConfiguration.getOutHasColors(),s=this._outputConfiguration.getOutHelpWidth()),{error:e,write:h(a=>(n||(a=this._outputConfiguration.stripColor(a)),i(a)),"write"),
hasColors:n,helpWidth:s}}outputHelp(t){let e;typeof t=="function"&&(e=t,t=void 0);let i=this._getOutputContext(t),n={error:i.error,write:i.write,command:this};this._getCommandAndAncestors().reverse().
forEach(r=>r.emit("beforeAllHelp",n)),this.emit("beforeHelp",n);let s=this.helpInformation({error:i.error});if(e&&(s=e(s),typeof s!="string"&&!Buffer.isBuffer(s)))throw new Error("outputHelp callback \
must return a string or a Buffer");i.write(s),this._getHelpOption()?.long&&this.emit(this._getHelpOption().long),this.emit("afterHelp",n),this._getCommandAndAncestors().forEach(r=>r.emit("afterAllHelp",
n))}helpOption(t,e){return typeof t=="boolean"?(t?(this._helpOption===null&&(this._helpOption=void 0),this._defaultOptionGroup&&this._initOptionGroup(this._getHelpOption())):this._helpOption=null,this):
(this._helpOption=this.createOption(t??"-h, --help",e??"display help for command"),(t||e)&&this._initOptionGroup(this._helpOption),this)}_getHelpOption(){return this._helpOption===void 0&&this.helpOption(
void 0,void 0),this._helpOption}addHelpOption(t){return this._helpOption=t,this._initOptionGroup(t),this}help(t){this.outputHelp(t);let e=Number(d.exitCode??0);e===0&&t&&typeof t!="function"&&t.error&&
(e=1),this._exit(e,"commander.help","(outputHelp)")}addHelpText(t,e){let i=["beforeAll","before","after","afterAll"];if(!i.includes(t))throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${i.join("', '")}'`);let n=`${t}Help`;return this.on(n,s=>{let r;typeof e=="function"?r=e({error:s.error,command:s.command}):r=e,r&&s.write(`${r}
`)}),this}_outputHelpIfRequested(t){let e=this._getHelpOption();e&&t.find(n=>e.is(n))&&(this.outputHelp(),this._exit(0,"commander.helpDisplayed","(outputHelp)"))}};function It(o){return o.map(t=>{if(!t.
startsWith("--inspect"))return t;let e,i="127.0.0.1",n="9229",s;return(s=t.match(/^(--inspect(-brk)?)$/))!==null?e=s[1]:(s=t.match(/^(--inspect(-brk|-port)?)=([^:]+)$/))!==null?(e=s[1],/^\d+$/.test(s[3])?
n=s[3]:i=s[3]):(s=t.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/))!==null&&(e=s[1],i=s[3],n=s[4]),e&&n!=="0"?`${e}=${i}:${parseInt(n)+1}`:t})}h(It,"incrementNodeInspectorPort");function X(){if(d.env.
NO_COLOR||d.env.FORCE_COLOR==="0"||d.env.FORCE_COLOR==="false")return!1;if(d.env.FORCE_COLOR||d.env.CLICOLOR_FORCE!==void 0)return!0}h(X,"useColor");Z.Command=Q;Z.useColor=X});var qt=w(g=>{var{Argument:Gt}=T(),{Command:tt}=Wt(),{CommanderError:ge,InvalidArgumentError:Dt}=x(),{Help:_e}=M(),{Option:Nt}=Y();g.program=new tt;g.createCommand=o=>new tt(o);g.createOption=(o,t)=>new Nt(
o,t);g.createArgument=(o,t)=>new Gt(o,t);g.Command=tt;g.Option=Nt;g.Argument=Gt;g.Help=_e;g.CommanderError=ge;g.InvalidArgumentError=Dt;g.InvalidOptionArgumentError=Dt});var Lt=ie(qt(),1),{program:Me,createCommand:Ue,createArgument:Be,createOption:Je,CommanderError:et,InvalidArgumentError:Ye,InvalidOptionArgumentError:Ke,Command:Mt,Argument:ze,Option:A,Help:Qe}=Lt.default;var F={name:"second-look",version:"1.0.0",description:"Reviews a pull request before a person does.",keywords:["code-review","pull-request","github-action","claude"],license:"MIT",type:"module",engines:{
node:">=20.12"},bin:{"second-look":"dist/cli.js"},files:["dist","action.yml"],scripts:{bundle:"node scripts/build.mjs",demo:"node scripts/demo.mjs",format:"biome check --write",generate:"node scripts/\
generate.mjs",lint:"biome check --error-on-warnings && oxlint --type-aware",typecheck:"tsc",pretest:"node test/node24/install.mjs",test:"vitest run"},devDependencies:{"@actions/core":"3.0.1","@actions\
/github":"9.1.1","@actions/workflow-parser":"0.3.61","@anthropic-ai/sdk":"1.22.0","@biomejs/biome":"2.6.11","@microsoft/jest-sarif":"1.0.0-beta.0","@octokit/graphql-schema":"15.26.1","@octokit/rest":"\
22.0.1","@secretlint/core":"13.1.0","@secretlint/profiler":"13.1.0","@secretlint/secretlint-rule-preset-recommend":"13.1.0","@types/mdast":"4.0.4","@types/node":"20.19.43","@types/picomatch":"4.0.3",ajv:"\
8.20.0","ajv-formats":"3.0.1",commander:"14.0.3",esbuild:"0.28.2","fast-check":"4.11.0","fastest-levenshtein":"1.0.16",graphql:"16.15.0","iconv-lite":"0.7.3",ignore:"7.0.18","mdast-util-from-markdown":"\
2.1.0","mdast-util-gfm":"3.1.0","micromark-extension-gfm":"3.0.0",oxlint:"1.98.0","oxlint-tsgolint":"7.0.2009","p-limit":"7.3.3","parse-diff":"0.12.0",picomatch:"4.0.7","smol-toml":"1.9.1","strip-json\
-comments":"5.0.3",tinyglobby:"0.2.17",typescript:"7.0.2",undici:"6.29.2",vitest:"4.1.12","web-tree-sitter":"0.27.2",yaml:"2.9.1",zod:"4.6.7"}};import{styleText as Ce}from"node:util";var be={critical:"red",major:"yellow",minor:"cyan"};function Ut(o,{columns:t,colour:e}){let i=h((l,p)=>e?Ce(l,p,{validateStream:!1}):p,"paint"),n=Math.min(t,100),s=o.files.filter(l=>E(l)&&l.state!=="c\
hecked"),r=o.findings.filter(l=>!R(l)).length;return`${[...o.findings.filter(R).map(l=>we(l,n,i)),o.notes.map(({title:l,paths:p})=>b(`${l}: ${ht(p,20)}.`,n)).join(`
`),b(o.assessment?.summary??"",n),s.map(({path:l,reason:p})=>i("dim",f(`Not read: ${l} (${p})`))).join(`
`),o.notices.map(l=>b(l,n)).join(`
`),[i("bold",b(mt(o),n)),i("dim",b(ye(o,r),n))].join(`
`)].filter(Boolean).join(`

`)}
`}h(Ut,"renderPretty");function we(o,t,e){let{severity:i,file:n,line:s,fix:r}=o,a=o.source==="model"?`${ct(o.confidence)} confident`:o.source,l=String(o.endLine+(r?.code.split(`
`).length??0)).length,p=h((u,c,m)=>u===""?[]:u.split(`
`).map((_,O)=>`  ${e("dim",String(s+O).padStart(l))} ${e(m,`${c} ${f(_)}`)}`),"frame");return[`${e(be[i],i)} ${e("bold",b(o.title,t-i.length-1))}`,e("dim",f(`  ${n}:${s} \xB7 ${o.category} \xB7 ${a}${o.
verification==="unverified"?" \xB7 unverified":""}`)),...r?[...p(o.code,"-","red"),...p(r.code,"+","green")]:p(o.code,"\u2502","bold"),b(o.description,t,"  "),o.rule&&b(`Rule: ${o.rule}`,t,"  ")].filter(
Boolean).join(`
`)}h(we,"renderFinding");function ye({files:o,assessment:t,usage:e,model:i,seconds:n},s){return[`${y(o.filter(({state:a})=>a==="reviewed"||a==="checked").length,"file")} ${t?"reviewed":"checked"}`,s>0&&
`${s} withheld (see --format json)`,e.requests>0&&`${i} \xB7 ${y(k(e)+e.output,"token")}`,e.costUsd===null?"cost unknown":S(e.costUsd),`${n.toFixed(1)} s`].filter(Boolean).join(" \xB7 ")}h(ye,"describ\
eRun");function b(o,t,e=""){let i=Math.max(t-e.length,20),n=new RegExp(`\\S.{0,${i-1}}(?=\\s|$)|\\S+`,"gu");return f(o).split(`
`).flatMap(s=>s.match(n)??[""]).map(s=>s===""?"":e+s).join(`
`)}h(b,"wrap");function Bt(o,t){for(let{name:e,description:i,defaultText:n,isSwitch:s}of I.filter(t)){let r=`${i}${n?` Default: ${n}.`:""}`.replaceAll("`","");o.addOption(new A(`${_t(e)} ${s?"[yes|no]":"<value>"}`,r).
helpGroup("Settings:"))}return o}h(Bt,"addSettingFlags");function Jt(o){let t=o.opts();return{origin:"flag",values:Object.fromEntries(I.map(({key:e,name:i})=>[i,t[e]??""]))}}h(Jt,"readSettingFlags");var it={info:h(o=>process.stderr.write(`${f(o)}
`),"info"),warn:h(o=>process.stderr.write(`warning: ${f(o)}
`),"warn")};function Yt(o){let{NO_COLOR:t,FORCE_COLOR:e}=process.env,i=e!==void 0&&e!=="0";return{columns:o.columns||100,colour:!t&&(i||o.isTTY&&o.hasColors())}}h(Yt,"screenOf");function nt(o){let t=h(
e=>`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`,"escapeCharacter");process.stdout.write(`${JSON.stringify(o,null,2).replaceAll(/[\u007f-\u009f\p{Bidi_Control}]/gu,t)}
`)}h(nt,"printJson");var Ae="https://json.schemastore.org/sarif-2.1.0.json",ve="secondLookFinding/v1",Kt={critical:"error",major:"error",minor:"warning"},xe={critical:"9.5",major:"8.0",minor:"5.0"};function zt(o,t){let e=o.
findings.filter(s=>!s.withheld),i=new Map;for(let s of e.toSorted((r,a)=>lt(r.severity,a.severity)))i.has($(s))||i.set($(s),s);let n=[...i.keys()];return{$schema:Ae,version:"2.1.0",runs:[{tool:{driver:{
name:"Second Look",version:t,rules:Array.from(i.values(),$e)}},invocations:[ke(o)],results:e.map(s=>Se(s,n.indexOf($(s))))}]}}h(zt,"toSarif");function $({source:o,rule:t,category:e}){return f(`${o}/${t??
e}`).replaceAll(/\s+/g,"-")}h($,"ruleIdOf");function $e(o){let{source:t,rule:e,category:i,severity:n}=o;return{id:$(o),shortDescription:P(`${e??i} (${t})`),defaultConfiguration:{level:Kt[n]},properties:{
tags:[f(i)],...i==="security"&&{"security-severity":xe[n]}}}}h($e,"toRule");function Se(o,t){let{id:e,side:i,line:n,title:s,description:r,severity:a,confidence:l,placement:p,reason:u}=o,c=p==="withhel\
d",m=[s,r,i==="old"?`This is about removed code, at old line ${n}.`:""];return{ruleId:$(o),ruleIndex:t,level:c||o.doubtful?"note":Kt[a],message:P([...new Set(m)].filter(Boolean).join(`

`)),locations:[{physicalLocation:{artifactLocation:Qt(o.file),region:Ee(o)}}],partialFingerprints:{[ve]:e},suppressions:c?[{kind:"external",status:"accepted",justification:f(u)}]:[],properties:{severity:a,
confidence:l,side:i,placement:p}}}h(Se,"toSarifResult");function Ee({side:o,line:t,endLine:e,code:i}){return o==="old"||i===""?{startLine:1}:{startLine:t,endLine:e}}h(Ee,"toRegion");function ke({status:o,
notices:t,files:e}){let i=o!=="failed"&&o!=="partial",n={failed:"error",partial:"warning",complete:"note",skipped:"note"}[o],s=o==="complete"?t:[`Review status: ${o}.`,...t],r=e.filter(a=>E(a)&&a.state!==
"left-out");return{executionSuccessful:i,toolExecutionNotifications:[...s.map(a=>({level:n,message:P(a)})),...r.map(({path:a,reason:l})=>({level:n,message:P(`${a} was not reviewed in full${l?`: ${l}`:
""}`),locations:[{physicalLocation:{artifactLocation:Qt(a)}}]}))]}}h(ke,"toInvocation");function Qt(o){return{uri:o.toWellFormed().split("/").map(encodeURIComponent).join("/"),uriBaseId:"%SRCROOT%"}}h(
Qt,"toArtifact");function P(o){return{text:f(o).replaceAll(/[\\[\]]/g,"\\$&").replaceAll(/[{}]/g,"$&$&")}}h(P,"toMessage");var Xt=3e3;async function Zt(o,t){let{settings:e}=t,i=await kt(o,t),n=Et(i.files.filter(c=>!i.omissions.has(c)),e);if(n.length===0)return"Nothing would be sent: no changed file has text to review.";let s=await $t(
{subject:o,change:i,known:(await xt(o,i,t)).findings},t),r=At(e.model,e),a=[s.system,s.overview],l=bt;for(let{pieces:c,contextTokens:m}of n){let{text:_,hasRules:O}=await s.present(c,m),st=St(c,O,e);a.
push(_,...st.map(ee=>s.prompts(`passes/${ee}.md`)));let rt=yt(JSON.stringify(s.tools)+s.system+s.overview+_),j=st.length+(e.depth==="quick"?0:1),ot={input:0,cacheWrite:rt,cacheRead:rt*(j-1),output:Xt*
j};l=wt(l,{...ot,requests:j,costUsd:vt(r,ot)})}let p=l.costUsd===null?"its price is not known":`about ${S(l.costUsd)}, at ${y(Xt,"token")} an answer and no tool use`,u=`About ${y(k(l),"token")} would \
go to ${e.model} in ${y(l.requests,"request")}: ${p}.`;return t.redactor.scrub([...a,`This is a preview, not a review. ${u}`].join(`

`))}h(Zt,"previewReview");async function He({base:o,format:t,preview:e},i){let n=pt(),s=Jt(i),{redactor:r,log:a}=gt(s,it),l=await ut({cwd:process.cwd(),base:o,diffFile:Ot(s).diffFile,log:a,signal:n});try{let p=await Ct(s,m=>l.
trusted.bytes(m),a);if(e){process.stdout.write(`${f(await Zt(l,{settings:p,log:a,redactor:r,signal:n}))}
`);return}let{report:u}=await Ht(l,{settings:p,log:a,redactor:r,signal:n});t==="json"?nt(dt(u)):t==="sarif"?nt(zt(u,F.version)):process.stdout.write(Ut(u,Yt(process.stdout)));let c=ft(u,p.failOn);c.code!==
0&&a.info(c.why),process.exitCode=c.code}finally{await l.close()}}h(He,"review");var te=new Mt("second-look").description(F.description).version(F.version).exitOverride();Bt(te.command("review").description(
"Review the current branch, uncommitted work included, or a diff file.").addOption(new A("--base <ref>","Review against this branch or commit instead of the default branch.").conflicts("diffFile")).addOption(
new A("--format <format>","How to print the result.").choices(["pretty","json","sarif"]).default("pretty")).addOption(new A("--preview","Print what would be sent and its estimated cost, and call no mo\
del.").conflicts("format")).action(He),({key:o})=>o!=="task"&&o!=="prNumber"&&o!=="githubToken");process.stdout.on("error",o=>{if(o.code!=="EPIPE")throw o});try{await te.parseAsync()}catch(o){o instanceof
et||it.info(`error: ${at(o)}`),process.exitCode=o instanceof et&&o.exitCode===0?0:2}
