import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{foldersAbove,loadRules}from"./chunk-4H3B4JYG.js";import{hasBinaryName,isGeneratedPath,isLockFile,isManifest,isProse,isTest,matchPaths}from"./chunk-MGJVYH3V.js";import{ToolError,defineTool,
factsOf}from"./chunk-NRSKJQKH.js";import{loadPrompts}from"./chunk-K2LZHKT6.js";import{walkCommits}from"./chunk-QMW7TIII.js";import{LIMITS}from"./chunk-XGURQCAB.js";import{GitError,
failureOf}from"./chunk-2K5JN4XN.js";import{decodeSaved,decodeSource}from"./chunk-HX5WFEXK.js";import{fence}from"./chunk-JGFSK5F6.js";import{isOnSide,linesOf,numberOn,splitLines,touchedPaths}from"./chunk-Y6O5TUFG.js";
import{Layout,Workspaces,ancestorsOf,below,folderOf,join,nameOf,prefixesOf,splitSpecifier,stemOf}from"./chunk-W2NX3HT3.js";import{require_picomatch}from"./chunk-WHMS3QH7.js";import{memoize}from"./chunk-AJBF2BDU.js";
import{fieldsOf,stringsOf}from"./chunk-4Y74TOWG.js";import{printable}from"./chunk-UJQOKIKD.js";import{nearest}from"./chunk-T3AWRN6Z.js";import{listSome,plural,truncate}from"./chunk-7ECRVK3X.js";
import{_enum,int,object,preprocess,string}from"./chunk-SXHC6WA5.js";import{BYTES_A_TOKEN,estimateTokens}from"./chunk-QCX2OG7Q.js";import{__toESM}from"./chunk-7MCK5CV7.js";var RULE=/^\s*(?:"([^"]+)"|([^\s#]\S*))\s(?:.*\s)?([-!]?)linguist-generated(?:=(\S+))?(?:\s|$)/;function generatedAttribute(files){let rules=files.toSorted((a,b)=>a.folder.length-b.folder.length).flatMap(
({folder,text})=>text.split(`
`).flatMap(line=>{let[,quoted,bare,sign,value]=RULE.exec(line)??[],pattern=quoted??bare;if(pattern===void 0)return[];let generated=sign==="!"?void 0:sign===""&&value!=="false";return[{folder,matches:matchPaths(
[pattern]),generated}]}));return path=>rules.findLast(({folder,matches})=>path.startsWith(folder)&&matches(path.slice(folder.length)))?.generated}var expected=reason=>({reason,state:"left-out"}),GENERATED=expected("generated"),LINE_TOO_LONG={reason:"a changed line is too long to read",state:"missed"},TOO_MANY={reason:`past the limit of ${LIMITS.
files} files`,state:"missed"};function omitByPath(rules){let isIncluded=rules.include.length>0?matchPaths(rules.include):()=>!0,isExcluded=matchPaths(rules.exclude),omit=path=>isExcluded(path)?expected(
"excluded"):isIncluded(path)?isLockFile(path)?expected("lock file"):rules.markedGenerated(path)??isGeneratedPath(path)?GENERATED:void 0:expected("not included");return file=>omit(file.oldPath)&&omit(file.
path)}function omitByContent(file){if(file.content==="binary")return expected("binary");if(file.content==="submodule")return expected("submodule pointer");if(file.content==="oversized")return hasBinaryName(
file.path)?expected("binary"):{reason:"too large to read",state:"missed"};if(linesOf(file).some(({kind,text})=>kind!=="context"&&text.length>LIMITS.lineCharacters))return LINE_TOO_LONG;if(!(file.hunks.
length>0||file.modeChange))return{reason:file.status==="renamed"?"renamed without changes":"no change to its text",state:"moved"}}var GENERATED_HEADER=/^\s*(\/\/|\/?\*+|#|--|<!--|;).*(@generated\b|\bgenerated\b.*\bdo not (edit|modify)\b)/i;
function hasGeneratedHeader(text){return text.slice(0,1e3).split(`
`,5).some(line=>GENERATED_HEADER.test(line))}async function gatherChange(subject,{settings,log:log2,redactor}){subject.snapshot&&(subject.snapshot.repository.onText=async text=>text.includes("PRIVATE KEY")?redactor.learn(text):void 0);let omissions=new Map,
files=await subject.changedFiles(async listed=>{let markedGenerated=await readGeneratedAttribute(subject.trusted,touchedPaths(listed)),omit=omitByPath({...settings,markedGenerated}),room=LIMITS.files;
for(let file of listed){let omission=omit(file)??(room-- >0?void 0:TOO_MANY);markedGenerated(file.path)===void 0&&(omission??=await omitByHeader(file,subject.snapshot)),omission&&omissions.set(file,omission)}
return listed.filter(file=>!omissions.has(file))});for(let file of files){let omission=omissions.get(file)??omitByContent(file);omission&&omissions.set(file,omission)}let paths=files.map(({path})=>path),
rules=await loadRules(subject.trusted,settings.configDir,paths,log2);return{files,omissions,rules,isExcluded:matchPaths(settings.exclude)}}function readableFiles({files,omissions}){return files.filter(
file=>!omissions.has(file))}async function omitByHeader(file,snapshot){if(snapshot&&!(file.status!=="added"&&!hasGeneratedHeader(await snapshot.old.text(file.oldPath)??""))&&!(file.status!=="deleted"&&
!hasGeneratedHeader(await snapshot.new.text(file.path)??"")))return GENERATED}async function readGeneratedAttribute(trusted,paths){let found=await Promise.all(foldersAbove(paths).map(async folder=>{let bytes=await trusted.
bytes(`${folder}.gitattributes`);return bytes?[{folder,text:decodeSaved(bytes).text}]:[]}));return generatedAttribute(found.flat())}var MAX_CHECKLISTS=5,LANGUAGES={javascript:/\.([cm]?[jt]s|[jt]sx|vue|svelte)$/i,python:/\.pyi?$/i,go:/\.go$/i,java:/\.(java|kts?)$/i,rust:/\.rs$/i,csharp:/\.cs$/i,ruby:/\.(rb|rake)$/i,php:/\.php$/i,cpp:/\.([ch](pp|xx)?|cc|hh)$/i,
dart:/\.dart$/i,sql:/\.sql$/i,shell:/\.(ba|z)?sh$/i,workflows:/^\.github\/workflows\/[^/]+\.ya?ml$|(^|\/)action\.ya?ml$/i},FRAMEWORKS=[{name:"nestjs",sources:/\.[cm]?[jt]s$/i,manifest:"package.json",dependency:/"@nestjs\/(core|common)"\s*:\s*"/},
{name:"react",sources:/\.([cm]?[jt]s|[jt]sx)$/i,manifest:"package.json",dependency:/[dD]ependencies"\s*:\s*\{[^}]*"(react|react-native|next)"\s*:/},{name:"flutter",sources:/\.dart$/i,manifest:"pubspec\
.yaml",dependency:/^[^#\n]*\bsdk:\s*["']?flutter\b/m}];async function pickChecklists(files,paths){let read=memoize(async path=>{let bytes=await files.bytes(path);return bytes&&decodeSaved(bytes).text}),
readNearest=async(manifest,path)=>{for(let folder of foldersAbove([path]).reverse()){let text=await read(folder+manifest);if(text!==void 0)return text}return""},counts=new Map;for(let{name,sources,manifest,
dependency}of FRAMEWORKS){let manifests=paths.filter(path=>sources.test(path)).map(path=>readNearest(manifest,path));counts.set(name,(await Promise.all(manifests)).filter(text=>dependency.test(text)).
length)}for(let[name,sources]of Object.entries(LANGUAGES))counts.set(name,paths.filter(path=>sources.test(path)).length);return[...counts].filter(([,count])=>count>0).sort(([,a],[,b])=>b-a).slice(0,MAX_CHECKLISTS).
map(([name])=>`checklists/${name}.md`)}var DEPTH=500,RECENT_MS=4320*60*60*1e3,PER_FILE=3,SUBJECT_LENGTH=120,MENDS=/\b((hot|bug)?fix(e[sd])?|revert(s|ed)?|regression|roll ?back)\b/i,COSMETIC=/^(docs|style)\b|\bfix\w*\W+(\w+\W+)?(typos?|spelling|lint\w*|formatting|whitespace|comments?)\b/i;
async function findRecentFixes({snapshot},paths){if(!snapshot)return[];let walk=await walkCommits(snapshot.repository.git,snapshot.old.id,paths,DEPTH).catch(error=>{if(!(error instanceof GitError))throw error;
return{commits:[]}}),since=Date.parse(walk.commits[0]?.date??"")-RECENT_MS,room=new Map(paths.map(path=>[path,PER_FILE])),fixes=[];for(let{date,subject,paths:touched}of walk.commits)if(!(Date.parse(date)<
since||!MENDS.test(subject)||COSMETIC.test(subject)))for(let path of touched){let left=room.get(path)??0;left>0&&fixes.push({path,date,subject:truncate(subject,SUBJECT_LENGTH)}),room.set(path,left-1)}
return fixes}var SIGNS={added:"+",removed:"-",context:" "},OMISSION="\u22EF",MAX_UNCHANGED_LENGTH=300,DIFF_CONTEXT=3;function listHunks(hunks){let rows=hunks.flatMap(hunk=>hunk.lines),trailing=rows.length-1-rows.findLastIndex(
({kind})=>kind!=="context");return listRows(rows,trailing>=DIFF_CONTEXT?Number.POSITIVE_INFINITY:0)}function listLines(lines,ranges){let rows=lines.flatMap((text,index)=>ranges.some(range=>contains(range,
index+1))?[unchangedRow(text,index+1)]:[]);return listRows(rows,lines.length)}function listRows(rows,lastLine){let listed=[],next=1;for(let row of rows)row.newLine>next&&listed.push(OMISSION),listed.push(
listRow(row)),next=row.kind==="removed"?row.newLine:row.newLine+1;return next<=lastLine&&listed.push(OMISSION),listed.join(`
`)}function listRow(row){let text=row.kind==="context"?truncate(row.text,MAX_UNCHANGED_LENGTH):row.text;return`${numberOn(row,row.kind==="removed"?"old":"new")} ${SIGNS[row.kind]} ${text}`}function unchangedRow(text,line){
return{kind:"context",text,oldLine:line,newLine:line}}function contains({line,endLine},number){return line<=number&&number<=endLine}import{posix as posix2}from"node:path";var DEADLINE_MS=1e4,LINE_CHARACTERS=300,LINE_BYTES=4*LINE_CHARACTERS+4,FLAGS=["--null","--line-number","--full-name","--text","--no-column","--no-color","--no-textconv","--no-recurse-submodules"],ENV={
GIT_LITERAL_PATHSPECS:"0",GIT_NOGLOB_PATHSPECS:"0",GIT_ICASE_PATHSPECS:"0"};async function searchTree(repository,tree,request){let{accept=()=>!0,limit,deadlineMs=DEADLINE_MS}=request,terms=request.terms.
filter(term=>/^[^\0\r\n]+$/.test(term)),matches=[];if(terms.length===0)return{matches,truncated:!1};let child=repository.git.spawn(argumentsFor(tree,request),{env:ENV}),failure=failureOf(child,[1]),deadline=setTimeout(
()=>child.kill(),deadlineMs);child.stdin.end(terms.join(`
`));try{let file;for await(let match of parseMatches(child.stdout,`${tree.id}:`)){let{path}=match;if(file?.path!==path&&(file={path,isWanted:accept(path)&&!!await tree.text(path)}),!!file.isWanted){if(matches.
length>=limit)return{matches,truncated:!0};matches.push(match)}}let reason=await failure,ranOutOfTime=child.killed&&child.exitCode===null;if(reason!==void 0&&!ranOutOfTime)throw new GitError(`git grep\
 failed: ${reason}`);return{matches,truncated:reason!==void 0}}finally{clearTimeout(deadline),child.kill()}}function argumentsFor(tree,{regex,wholeWord,globs=[]}){let mode=[regex?"--extended-regexp":"\
--fixed-strings",...wholeWord?["--word-regexp"]:[]],pathspecs=globs.map(glob2=>`:(top,glob)${glob2.includes("/")?"":"**/"}${glob2}`);return["grep",...FLAGS,...mode,"-f","-",tree.id,"--",...pathspecs]}
async function*parseMatches(chunks,prefix){let pending=Buffer.alloc(0);for await(let chunk of chunks)for(pending=Buffer.concat([pending,chunk]);;){let lineAt2=pending.indexOf(0)+1,textAt=lineAt2&&pending.
indexOf(0,lineAt2)+1;if(!textAt)break;let end=pending.indexOf(`
`,textAt);if(end<0){pending=pending.subarray(0,textAt+LINE_BYTES);break}yield{path:pending.toString("utf8",prefix.length,lineAt2-1),line:Number(pending.toString("latin1",lineAt2,textAt-1)),text:readLine(
pending.subarray(textAt,end))},pending=pending.subarray(end+1)}}function readLine(bytes){let line=(bytes.length<LINE_BYTES?decodeSource(bytes).text:bytes.toString("utf8",0,LINE_BYTES)).replace(/\r$/,"");
return line.length>LINE_CHARACTERS?`${line.slice(0,LINE_CHARACTERS).toWellFormed()}\u2026`:line}import{posix}from"node:path";var SHARED=`
  (preproc_function_def name: (_) @name) @function
  (preproc_def name: (_) @name value: (_)) @value
  (struct_specifier name: (_) @name body: (_)) @class
  (union_specifier name: (_) @name body: (_)) @class
  (enum_specifier name: (_) @name body: (_)) @type
  (type_definition declarator: (type_identifier) @name) @type
  (pointer_declarator declarator: (type_identifier) @name) @type
  (function_declarator declarator: (type_identifier) @name) @type
  (declaration declarator: (identifier) @name) @value
  (declaration declarator: (_ declarator: (identifier) @name)) @value
  (init_declarator declarator: (_ declarator: (identifier) @name)) @value
  (init_declarator declarator: (pointer_declarator (array_declarator declarator: (identifier) @name))) @value
  (field_declaration declarator: (field_identifier) @name) @value
  (pointer_declarator declarator: (field_identifier) @name) @value
  (array_declarator declarator: (field_identifier) @name) @value
  ((preproc_include path: [(string_literal) (system_lib_string)] @source) @import (#set! wildcard))
`,METHOD_NAME="[(identifier) (field_identifier) (destructor_name) (operator_name)] @name",c={name:"c",extensions:[".c"],grammar:"c",modules:"c",identifiers:["identifier","type_identifier","field_ident\
ifier"],accessors:["->","."],comments:["comment"],wrappers:["pointer_declarator","reference_declarator","parenthesized_declarator","function_declarator","array_declarator","init_declarator","function_\
definition","declaration","field_declaration","type_definition","template_declaration"],query:`(function_declarator declarator: (identifier) @name) @function ${SHARED}`},cpp={...c,name:"cpp",extensions:[
".cpp",".cc",".cxx",".h",".hpp",".hh",".hxx"],grammar:"cpp",identifiers:[...c.identifiers,"namespace_identifier"],receivers:["this"],accessors:["->","::","."],query:`
    (function_declarator declarator: ${METHOD_NAME}) @function
    (function_declarator declarator: (qualified_identifier scope: (_) @owner name: ${METHOD_NAME})) @function
    (function_declarator
      declarator: (qualified_identifier name: (qualified_identifier scope: (_) @owner name: (_) @name))) @function
    (lambda_expression) @callable
    (class_specifier name: (_) @name body: (_)) @class
    (alias_declaration name: (_) @name) @type
    (namespace_definition name: (_) @package)
    ${SHARED}`};var csharp={name:"csharp",extensions:[".cs"],grammar:"c_sharp",modules:"csharp",identifiers:["identifier"],receivers:["this","base"],accessors:["?.","!.","."],comments:["comment"],annotations:["attrib\
ute_list"],query:`
    (namespace_declaration name: (_) @package)
    (file_scoped_namespace_declaration name: (_) @package)
    (method_declaration name: (_) @name) @function
    (constructor_declaration name: (_) @name) @function
    (local_function_statement name: (_) @name) @function
    (class_declaration name: (_) @name) @class
    (struct_declaration name: (_) @name) @class
    (record_declaration name: (_) @name) @class
    (interface_declaration name: (_) @name) @type
    (enum_declaration name: (_) @name) @type
    (delegate_declaration name: (_) @name) @type
    (property_declaration name: (_) @name) @value
    (field_declaration (variable_declaration (variable_declarator name: (_) @name))) @value
    (event_field_declaration (variable_declaration (variable_declarator name: (_) @name))) @value

    ((using_directive !name [(identifier) (qualified_name)] @source) @import (#set! wildcard))
    ((using_directive name: (_) @local [(identifier) (qualified_name)] @source) @import (#set! imported "*"))
  `};var SIGNATURES=`
  (function_signature name: (_) @name) (getter_signature name: (_) @name) (setter_signature name: (_) @name)`,MEMBERS=`${SIGNATURES}
  (constructor_signature (identifier) @name . (formal_parameter_list))
  (constant_constructor_signature (identifier) @name . (formal_parameter_list))
  (factory_constructor_signature (identifier) @name . (formal_parameter_list))`,VARIABLES=`[
  (static_final_declaration_list (static_final_declaration . (identifier) @name))
  (initialized_identifier_list (initialized_identifier . (identifier) @name))]`,URI="[(uri) @source (configurable_uri . (uri) @source)]",dart={name:"dart",extensions:[".dart"],grammar:"dart",modules:"\
dart",identifiers:["identifier","type_identifier","identifier_dollar_escaped"],receivers:["this","super"],accessors:["?.","!.","..","."],comments:["comment","documentation_comment"],annotations:["anno\
tation"],bodies:["class_body"],query:`
    (program [${SIGNATURES}] @function . (function_body) @body)
    ((method_signature [${MEMBERS}]) @function . (function_body) @body)
    (declaration [${MEMBERS}]) @function
    (lambda_expression (function_signature name: (_) @name) body: (_) @body) @function
    (class_definition name: (_) @name) @class
    (mixin_declaration (identifier) @name) @class
    (extension_declaration name: (_) @name) @class
    (enum_declaration name: (_) @name) @type
    (type_alias (type_identifier) @name . ["=" (type_parameters) (formal_parameter_list)]) @type
    (declaration ${VARIABLES}) @value
    (program ${VARIABLES} @value)

    ((import_specification ${URI}) @import (#set! wildcard))
    ((import_specification ${URI} (identifier) @local) (#set! imported "*"))
    ((import_specification ${URI} "deferred") (#set! deferred))
    (import_specification ${URI} (combinator "show" (identifier) @imported))
    ((library_export (configurable_uri . (uri) @source)) @import (#set! wildcard) (#set! reexport))
    (library_export (configurable_uri . (uri) @source) (combinator "show" (identifier) @imported))
    ((part_directive (uri) @source) @import (#set! wildcard) (#set! reexport))
    ((part_of_directive (uri) @source) @import (#set! wildcard) (#set! deferred))
  `};var go={name:"go",extensions:[".go"],grammar:"go",modules:"go",identifiers:["identifier","type_identifier","field_identifier","package_identifier"],accessors:["."],comments:["comment"],wrappers:["type\
_declaration","const_declaration","var_declaration"],moduleName:/[^/]+?(?=(?:[/.]v\d+)?$)/,query:`
    (package_clause (package_identifier) @package)
    (function_declaration name: (_) @name) @function
    (method_declaration receiver: (parameter_list (parameter_declaration type: (_) @owner)) name: (_) @name) @function
    (method_elem name: (_) @name) @function
    (type_spec name: (_) @name type: (struct_type (field_declaration_list) @body)) @class
    (type_spec name: (_) @name type: (interface_type "{" @body)) @type
    (type_spec name: (_) @name) @type
    (type_alias name: (_) @name) @type
    (const_spec (identifier) @name) @value
    (var_spec (identifier) @name) @value
    (field_declaration (field_identifier) @name) @value

    ((import_spec !name path: (_) @source) @import (#set! imported "*"))
    ((import_spec name: [(package_identifier) (blank_identifier)] @local path: (_) @source) @import (#set! imported "*"))
    ((import_spec name: (dot) path: (_) @source) @import (#set! wildcard))
    (func_literal) @callable
  `};var java={name:"java",extensions:[".java"],grammar:"java",modules:"jvm",identifiers:["identifier","type_identifier"],receivers:["this","super"],accessors:["::","."],comments:["line_comment","block_com\
ment"],annotations:["annotation","marker_annotation"],pathSeparator:".",query:`
    (package_declaration [(identifier) (scoped_identifier)] @package)
    (method_declaration name: (_) @name) @function
    (constructor_declaration name: (_) @name) @function
    (class_declaration name: (_) @name) @class
    (record_declaration name: (_) @name) @class
    (interface_declaration name: (_) @name) @type
    (enum_declaration name: (_) @name) @type
    (annotation_type_declaration name: (_) @name) @type
    (field_declaration (variable_declarator name: (_) @name)) @value
    (constant_declaration (variable_declarator name: (_) @name)) @value
    (record_declaration (formal_parameters (formal_parameter name: (_) @name) @value))
    (import_declaration) @import @paths
  `};var FUNCTION="(_ body: (_) @body)",LITERAL="(arguments . (_ . (string_fragment) @source .))",LOAD=`(call_expression function: _ @loader arguments: ${LITERAL})`,IS_LOADER='(#any-of? @loader "require" "\
import")',LOADED=`[${LOAD} (await_expression ${LOAD})]`,SHARED2=`
  (function_declaration name: (_) @name) @function
  (generator_function_declaration name: (_) @name) @function
  (method_definition name: (_) @name) @function
  (class_declaration name: (_) @name) @class
  (variable_declarator name: (identifier) @name value: (class body: (_) @body)) @class
  (variable_declarator name: (identifier) @name value: ${FUNCTION}) @function
  (variable_declarator name: (identifier) @name) @value
  (variable_declarator name: (object_pattern (shorthand_property_identifier_pattern) @name)) @value
  (pair key: (property_identifier) @name value: ${FUNCTION}) @function
  (assignment_expression left: (member_expression property: (_) @name) right: ${FUNCTION}) @function
  (export_statement "default" @name @default value: (class body: (_) @body)) @class
  (export_statement "default" @name @default value: ${FUNCTION}) @function
  (export_statement "default" @name @default value: [(object) (call_expression)]) @value
  (export_statement "default" [(identifier) @default (_ name: (_) @default)])
  ((export_specifier name: (_) @default alias: _ @alias) (#eq? @alias "default"))

  (import_statement source: (_) @source) @import
  ((import_statement (import_clause (identifier) @local) source: (_) @source) (#set! imported "default"))
  ((import_statement (import_clause (namespace_import (identifier) @local)) source: (_) @source)
    (#set! imported "*"))
  (import_statement
    (import_clause (named_imports (import_specifier name: _ @imported alias: (_)? @local)))
    source: (_) @source)
  ((export_statement source: (_) @source) @import (#set! reexport))
  ((export_statement "*" source: (_) @source) (#set! wildcard))
  ((export_statement (namespace_export _ @local .) source: (_) @source) (#set! imported "*"))
  (export_statement (export_clause (export_specifier name: _ @imported alias: _? @local)) source: (_) @source)

  [(arrow_function) (function_expression) (generator_function)] @callable
  [(for_statement) (for_in_statement) (if_statement) (try_statement) (while_statement) (switch_statement)] @block
`,RUN_TIME_MODULES=`
  ((assignment_expression left: (member_expression object: (_) @target property: (_) @name)) @value
    (#any-of? @target "exports" "module.exports"))
  ((assignment_expression left: (_) @target right: (identifier) @default) (#eq? @target "module.exports"))
  (${LOAD} @import ${IS_LOADER})
  ((call_expression function: (import) arguments: ${LITERAL}) (#set! deferred))
  ((variable_declarator name: (identifier) @local value: ${LOADED})
    ${IS_LOADER} (#set! imported "*"))
  ((variable_declarator
    name: (object_pattern
      [(shorthand_property_identifier_pattern) @imported (pair_pattern key: (_) @imported value: (identifier) @local)])
    value: ${LOADED}) ${IS_LOADER})
  ((variable_declarator name: (identifier) @local value: (member_expression object: ${LOAD} property: (_) @imported))
    ${IS_LOADER})
`,TYPES=`
  (function_signature name: (_) @name) @function
  (method_signature name: (_) @name) @function
  (abstract_method_signature name: (_) @name) @function
  (abstract_class_declaration name: (_) @name) @class
  (interface_declaration name: (_) @name) @type
  (type_alias_declaration name: (_) @name) @type
  (enum_declaration name: (_) @name) @type
  (public_field_definition name: (_) @name value: ${FUNCTION}) @function
  (public_field_definition name: (_) @name) @value
  (interface_body (property_signature name: (_) @name) @value)
  (required_parameter [(accessibility_modifier) "readonly"] pattern: (identifier) @name) @value
  ((import_statement (import_require_clause (identifier) @local source: (_) @source)) @import
    (#set! imported "*"))
  (import_statement "type") @erased
  (export_statement "type") @erased
  (import_specifier "type") @erased
  (export_specifier "type") @erased
  [(type_annotation) (type_arguments) (type_query) (type_alias_declaration) (ambient_declaration)] @erased
`,JSX=`
  (jsx_opening_element name: [(identifier) @call (member_expression property: (_) @call)])
  (jsx_self_closing_element name: [(identifier) @call (member_expression property: (_) @call)])
`,javascript={name:"javascript",extensions:[".js",".jsx",".mjs",".cjs"],grammar:"javascript",modules:"node",identifiers:["identifier","type_identifier","property_identifier","private_property_identifi\
er","shorthand_property_identifier","shorthand_property_identifier_pattern"],receivers:["this","super"],accessors:["?.","!.","."],comments:["comment"],annotations:["decorator"],wrappers:["export_state\
ment","lexical_declaration","variable_declaration","ambient_declaration","expression_statement"],occasional:{when:/\b(?:require|import)\s*\(|\bexports\s*[.=]/,query:RUN_TIME_MODULES},query:`${SHARED2}\
 ${JSX}
    (field_definition property: (_) @name value: ${FUNCTION}) @function
    (field_definition property: (_) @name) @value`},typescript={...javascript,name:"typescript",extensions:[".ts",".mts",".cts"],grammar:"typescript",query:SHARED2+TYPES},tsx={...typescript,name:"tsx",
extensions:[".tsx"],grammar:"tsx",query:SHARED2+TYPES+JSX};var kotlin={name:"kotlin",extensions:[".kt",".kts"],grammar:"kotlin",modules:"jvm",identifiers:["identifier"],receivers:["this_expression","super_expression"],accessors:["!!.","?.","::","."],comments:[
"line_comment","block_comment"],annotations:["annotation"],bodies:["function_body","class_body","enum_class_body"],pathSeparator:".",query:`
    (package_header (qualified_identifier) @package)
    (function_declaration (user_type) @owner name: (_) @name) @function
    (function_declaration name: (_) @name) @function
    (class_declaration "interface" name: (_) @name) @type
    (class_declaration name: (_) @name (enum_class_body)) @type
    (class_declaration name: (_) @name) @class
    (object_declaration name: (_) @name) @class
    (type_alias type: (_) @name) @type
    (property_declaration (variable_declaration (identifier) @name) (lambda_literal) @body) @function
    (property_declaration (variable_declaration (identifier) @name)) @value
    (class_parameter ["val" "var"] . (identifier) @name) @value
    (import (qualified_identifier)) @import @paths
    [(lambda_literal) (block)] @block
    (call_expression . [(identifier) @call (navigation_expression (identifier) @call .)])
  `};var LITERAL2="(_ . (string_content) @source .)",PATHS=[LITERAL2,`(binary_expression left: (_) @folder right: ${LITERAL2})`],INCLUDES=["require","require_once","include","include_once"].flatMap(keyword=>[
...PATHS,...PATHS.map(path=>`(parenthesized_expression ${path})`)].map(path=>`
      ((${keyword}_expression ${path}) @import (#set! wildcard) (#set! relative)
        ${path.includes("@folder")?'(#any-of? @folder "__DIR__" "dirname(__FILE__)")':""})`)),php={name:"php",extensions:[".php"],grammar:"php",modules:"php",identifiers:["name"],receivers:["relative_\
scope"],accessors:["?->","->","::","\\"],comments:["comment"],annotations:["attribute_list"],pathSeparator:"\\",occasional:{when:/\b(?:require|include)(?:_once)?\b/i,query:INCLUDES.join("")},query:`
    (namespace_definition name: (_) @package)
    (function_definition name: (_) @name) @function
    (method_declaration name: (_) @name) @function
    (class_declaration name: (_) @name) @class
    (interface_declaration name: (_) @name) @type
    (trait_declaration name: (_) @name) @type
    (enum_declaration name: (_) @name) @type
    (const_declaration (const_element . (name) @name)) @value
    (property_declaration (property_element name: (variable_name (name) @name))) @value
    (property_promotion_parameter name: (variable_name (name) @name)) @value

    (namespace_use_declaration) @import @paths
    [(anonymous_function) (arrow_function)] @callable
  `};var python={name:"python",extensions:[".py",".pyi"],grammar:"python",modules:"python",identifiers:["identifier"],accessors:["."],comments:["comment"],annotations:["decorator"],wrappers:["decorated_def\
inition","expression_statement"],moduleName:/\w+$/,query:`
    (function_definition name: (_) @name) @function
    (class_definition name: (_) @name) @class
    (type_alias_statement . (type [(identifier) @name (generic_type (identifier) @name)])) @type
    (assignment left: (identifier) @name right: (lambda)) @function
    (assignment left: [(identifier) @name (pattern_list (identifier) @name)]) @value

    ((import_statement name: [(dotted_name) @source (aliased_import name: (_) @source alias: (_) @local)]) @import
      (#set! imported "*"))
    (import_from_statement
      module_name: (_) @source
      name: [(dotted_name) @imported (aliased_import name: (_) @imported alias: (_) @local)]) @import
    ((import_from_statement module_name: (_) @source (wildcard_import)) @import (#set! wildcard))
    ((call function: (_) @loader arguments: (argument_list . (string (string_start) . (string_content) @source . (string_end))))
      @import (#any-of? @loader "importlib.import_module" "import_module" "__import__") (#set! deferred))
    ((if_statement condition: [(identifier) @flag (attribute attribute: (_) @flag)] consequence: (_) @erased)
      (#eq? @flag "TYPE_CHECKING"))
  `};var LITERAL3="(string . (string_content) @source .)",ruby={name:"ruby",extensions:[".rb",".rake",".gemspec"],grammar:"ruby",modules:"ruby",identifiers:["identifier","constant"],receivers:["self"],accessors:[
"&.","::","."],comments:["comment"],query:`
    (method name: (_) @name) @function
    (singleton_method name: (_) @name) @function
    (class name: [(constant) @name (scope_resolution name: (_) @name)]) @class
    (module name: [(constant) @name (scope_resolution name: (_) @name)]) @class
    (assignment left: (constant) @name) @value
    ((call method: (_) @macro arguments: (argument_list (simple_symbol) @name)) @value
      (#any-of? @macro "attr_reader" "attr_writer" "attr_accessor"))

    ((call !receiver method: (_) @loader arguments: (argument_list . ${LITERAL3})) @import
      (#any-of? @loader "require" "load") (#set! wildcard))
    ((call method: (_) @loader arguments: (argument_list . ${LITERAL3})) @import
      (#eq? @loader "require_relative") (#set! wildcard) (#set! relative))
    ((call method: (_) @loader arguments: (argument_list ${LITERAL3} .)) @import
      (#eq? @loader "autoload") (#set! wildcard) (#set! deferred))
    (call method: (_) @call)
  `};var rust={name:"rust",extensions:[".rs"],grammar:"rust",modules:"rust",identifiers:["identifier","type_identifier","field_identifier","shorthand_field_identifier"],receivers:["self","super","crate"],accessors:[
"::","."],comments:["line_comment","block_comment"],annotations:["attribute_item"],pathSeparator:"::",pathRoots:["crate","super"],query:`
    (function_item name: (_) @name) @function
    (function_signature_item name: (_) @name) @function
    (macro_definition name: (_) @name ["{" "("] @body) @function
    (struct_item name: (_) @name) @class
    (union_item name: (_) @name) @class
    (enum_item name: (_) @name) @type
    (trait_item name: (_) @name) @type
    (type_item name: (_) @name) @type
    (const_item name: (_) @name) @value
    (static_item name: (_) @name) @value
    (struct_item (field_declaration_list (field_declaration name: (_) @name) @value))
    (impl_item type: (_) @owner) @extension

    ((use_declaration (visibility_modifier) argument: (_) @paths) @import (#set! reexport))
    (use_declaration . argument: (_) @paths) @import
    ((mod_item name: (_) @source @local !body) @import (#set! prefix "self::") (#set! imported "*") (#set! deferred))
    ((extern_crate_declaration name: (_) @source @local !alias) @import (#set! imported "*"))
    ((extern_crate_declaration name: (_) @source alias: (_) @local) @import (#set! imported "*"))
    (mod_item name: (_) @name body: (_) @module)
    (macro_invocation macro: [(identifier) @call (scoped_identifier name: (_) @call)])
  `};var LANGUAGES2=[typescript,tsx,javascript,python,go,java,rust,csharp,ruby,php,c,cpp,dart,kotlin];function languageOf(path){let extension=path.slice(path.lastIndexOf(".")).toLowerCase();return LANGUAGES2.
find(({extensions})=>extensions.includes(extension))}var MAX_HEADER_LINES=20;function lengthOf({line,endLine}){return endLine-line+1}function overlaps(a,b){return a.line<=b.endLine&&b.line<=a.endLine}function lineAt(line){return{line,endLine:line}}function widen({
line,endLine},by,within){return{line:Math.max(line-by,within?.line??1),endLine:Math.min(endLine+by,within?.endLine??Number.POSITIVE_INFINITY)}}function headerOf({line,signatureEndLine}){return{line,endLine:Math.
min(signatureEndLine,line+MAX_HEADER_LINES-1)}}function extentOf({docLine,endLine}){return{line:docLine,endLine}}function enclosing(outline,line){return(outline?.definitions??[]).filter(definition=>contains(
extentOf(definition),line)).sort((a,b)=>lengthOf(b)-lengthOf(a))}function takeTurns(lists){return lists.flatMap(list=>list.map((item,turn)=>({item,turn}))).sort((a,b)=>a.turn-b.turn).map(({item})=>item)}
function uniqueBy(items,keyOf2){let firsts=new Map;for(let item of items)firsts.has(keyOf2(item))||firsts.set(keyOf2(item),item);return[...firsts.values()]}var MAX_PARSED_FILES=40,COMMENT_OR_BLANK=/^\s*(\/\/|\/\*|\*( |\/|$)|# |$)/;function readEdits(pieces,sources){let parsed=new Set(pieces.filter(({file,hunks})=>hunks.length>0&&file.status!=="deleted"&&
languageOf(file.path)).sort((a,b)=>Number(isTest(a.file.path))-Number(isTest(b.file.path))).slice(0,MAX_PARSED_FILES));return Promise.all(pieces.map(piece=>readEdit(piece,parsed.has(piece),sources)))}
function changesOnlyComments({added,removed}){return[...added,...removed].every(({text})=>COMMENT_OR_BLANK.test(text))}function touchedDefinitions({outline,spots}){return(outline?.definitions??[]).filter(
each=>spots.some(spot=>overlaps(spot,extentOf(each))))}async function readEdit(piece,parse,sources){let{file,hunks}=piece,rows=hunks.flatMap(hunk=>hunk.lines),read=rows.length>0&&file.status!=="delete\
d"?await sources.lines(file.path):void 0,lines=rows.every(row=>!isOnSide(row,"new")||read?.[row.newLine-1]!==void 0)?read:void 0;return{...piece,lines,outline:lines&&parse?await sources.head.outline(file.
path):void 0,added:rows.filter(({kind})=>kind==="added"),removed:rows.filter(({kind})=>kind==="removed"),spots:findSpots(rows)}}function findSpots(rows){let spots=[];for(let{kind,newLine}of rows){if(kind===
"context")continue;let last=spots.at(-1);last&&newLine<=last.endLine+1?last.endLine=newLine:spots.push({line:newLine,endLine:newLine})}return spots}var NEAR={whole:60,window:10},FAR={whole:200,window:30},SMALL_FILE_LINES=150,LOOSE_WINDOW=6,hasDataName=matchPaths("json jsonc jsonl yml yaml toml ini xml csv tsv txt properties po svg snap resx arb m\
dx".split(" ").map(extension=>`*.${extension}`),{ignoreCase:!0});function isCode(path){return!isProse(path)&&!isManifest(path)&&!hasDataName(path)}function surroundings(edit,reach){let{path}=edit.file;
return!edit.lines||!isCode(path)?[]:edit.spots.map(spot=>({path,ranges:edit.outline?[spot.line,spot.endLine].flatMap(line=>around(line,enclosing(edit.outline,line),reach)):[widen(spot,reach.window)]}))}
function usedImports({file,outline,added,removed}){let words=new Set([...added,...removed].flatMap(({text})=>text.match(/[\p{L}\p{N}_$]+/gu)??[]));return(outline?.imports??[]).filter(({names})=>names.
some(({local})=>words.has(local))).map(range=>({path:file.path,ranges:[range]}))}function smallFile({file,lines}){return!lines||lines.length>SMALL_FILE_LINES||!isCode(file.path)?[]:[{path:file.path,ranges:[
{line:1,endLine:lines.length}]}]}function around(line,definitions,reach){let here={line,endLine:line},body=definitions.find(({kind})=>kind!=="class"),whole=definitions.find(each=>(each.kind!=="class"||
!body)&&lengthOf(each)<=(body?reach.whole:NEAR.whole)),window=body?widen(here,reach.window,extentOf(body)):widen(here,LOOSE_WINDOW);return[...definitions.map(headerOf),...whole?[extentOf(whole)]:[],...whole&&
whole===body?[]:[window]]}var MAX_CONTRACTS=16,MAX_COMPARED_FILES=20,CONSTRUCTOR=/^(constructor|__init__|__construct|initialize)$/,FOLDER_MODULE=/^(index|__init__|mod)$/,DEFINED_WORD=/\b(?:function|func|fn|def|defp|defmodule|sub|macro|class|struct|enum|trait|protocol|message|rpc)\s+([A-Za-z_]\w{3,})|^\s*([A-Za-z_]\w{3,})\s*\(\)\s*\{|^(?:export\s+)?([A-Z][A-Z\d]*_\w+)\s*:?=/;
async function brokenContracts(edits,sources){let compared=edits.filter(({file})=>file.status!=="added"&&isCode(file.oldPath)&&!isTest(file.path)).slice(0,MAX_COMPARED_FILES),lists=await Promise.all(compared.
map(edit=>contractsOf(edit,sources)));return uniqueBy(takeTurns(lists),keyOf).slice(0,MAX_CONTRACTS)}function alteredFunctions(edit){return isTest(edit.file.path)?[]:touchedDefinitions(edit).filter(({
kind,line})=>kind==="function"&&!edit.added.some(row=>row.newLine===line)).map(definition=>toContract(definition,edit.file.path,!1))}function isConstructor({name,owner}){return name===owner||CONSTRUCTOR.
test(name)}function moduleName(path){let{dir,name}=posix.parse(path);return FOLDER_MODULE.test(name)&&dir?posix.basename(dir):name}async function contractsOf(edit,sources){let{path,oldPath,status}=edit.
file;if(!languageOf(oldPath))return definedWords(edit);let file=status==="deleted"||status==="renamed"?[{kind:"file",name:moduleName(oldPath),path:oldPath,isGone:!0}]:[];if(status!=="deleted"&&!mayAlterContract(
edit))return file;let[old,oldText]=await Promise.all([sources.base.outline(oldPath),sources.base.tree.text(oldPath)]);if(!old)return file;let oldLines=splitLines(oldText??""),rows=[...edit.removed,...edit.
added],definitions=old.definitions.flatMap(before=>{if(!(before.kind==="type"?edit.removed:rows).some(({oldLine})=>contains({...before,endLine:lastPromisedLine(before)},oldLine))||isLocal(before,old))
return[];let heirs=edit.outline?.definitions.filter(each=>keyOf(each)===keyOf(before))??[],isGone=heirs.length===0;if(isGone&&before.owner&&status==="deleted")return[];let promise2=promiseOf(before,oldLines);
return heirs.some(heir=>promiseOf(heir,edit.lines??[])===promise2)?[]:[{...toContract(before,isGone?oldPath:path,isGone),isPrivate:isPrivate(before,oldPath,oldLines)}]});return[...file,...definitions,
...droppedReexports(old,edit)]}function mayAlterContract({outline,removed,spots}){if(!outline)return!1;let headers=outline.definitions.filter(({kind})=>kind!=="type").map(headerOf);return removed.length>
0||headers.some(header=>spots.some(spot=>spot.line>header.line&&overlaps(spot,header)))}function lastPromisedLine(definition){return definition.kind==="type"?definition.endLine:headerOf(definition).endLine}
function promiseOf(definition,lines){return lines.slice(definition.line-1,lastPromisedLine(definition)).join("").replaceAll(/\s|,(?=\s*[)}\]])/g,"")}function isLocal(definition,outline){return enclosing(
outline,definition.line).some(each=>each.kind==="function"&&each.line<definition.line)}function isPrivate({name,owner,line},path,lines){let header=lines[line-1]??"";if(/^[^(]*\bprivate\s/.test(header)||
/^[#_](?!_)/.test(name))return!0;if(owner)return!1;if(/\.(c|cc|cpp)$/.test(path))return header.startsWith("static ");let exports=lines.filter(text=>text.startsWith("export "));return/\.[cm]?[jt]sx?$/.
test(path)&&exports.length>0&&!exports.some(text=>text.includes(name)||/^export (default )?\{$/.test(text))}function droppedReexports(old,{file,outline,removed}){let kept=new Set([...outline?.imports.
flatMap(({names})=>names.map(({local})=>local))??[],...outline?.definitions.map(({name})=>name)??[]]);return old.imports.filter(each=>each.isReexport&&removed.some(({oldLine})=>contains(each,oldLine))).
flatMap(({names})=>names.filter(({local})=>!kept.has(local))).map(({local})=>({kind:"definition",name:local,path:file.oldPath,isGone:!0}))}function definedWords({file,removed}){return removed.flatMap(
({text})=>{let name=DEFINED_WORD.exec(text)?.slice(1).find(Boolean);return name?[{kind:"word",name,path:file.oldPath,isGone:!1}]:[]})}function toContract(definition,path,isGone){let{name,owner,isDefaultExport}=definition;
return owner&&isConstructor(definition)?{kind:"definition",name:owner,path,isGone:!1}:{kind:"definition",name,owner,path,isGone,isDefaultExport}}function keyOf(named){return"path"in named?`${named.kind}\
 ${named.path} ${named.owner}.${named.name}`:`${named.owner}.${named.name}`}var MAX_MATCHES=3e3,FAMILIES=[".ts .tsx .mts .cts .js .jsx .mjs .cjs",".c .h .cc .cpp .cxx .hh .hpp .hxx",".java .kt",".py .pyi",".sh .bash"].map(family=>family.split(" "));async function searchMentions(contracts,sources){
let searched=contracts.filter(({isPrivate:isPrivate2})=>!isPrivate2),{matches,truncated}=searched.length===0?{matches:[],truncated:!1}:await searchTree(sources.repository,sources.head.tree,{terms:[...new Set(
searched.flatMap(termsOf))],globs:[...new Set(searched.flatMap(globsOf))],wholeWord:!0,accept:sources.mayShow,limit:MAX_MATCHES});return contracts.map(contract=>{if(contract.isPrivate)return{contract,
paths:[contract.path],truncated:!1};let patterns=termsOf(contract).map(wordPattern),extensions=familyOf(contract.path),paths=matches.filter(({text})=>patterns.some(each=>each.test(text))).map(({path})=>path),
usable=[...new Set(paths)].filter(path=>extensions.includes(posix2.extname(path)));return{contract,paths:nearestFirst(usable,contract.path),truncated}})}function wordPattern(word){return new RegExp(`(\
?<!\\w)${word.replaceAll(/[\\^$.*+?()[\]{}|]/g,"\\$&")}(?!\\w)`)}function familyOf(path){let extension=posix2.extname(path);return FAMILIES.find(family=>family.includes(extension))??[extension]}function termsOf({
name,path,isDefaultExport}){return isDefaultExport?[name,moduleName(path)]:[name]}function globsOf({kind,name,path}){let{dir,base,ext}=posix2.parse(path);return ext===".go"&&(kind==="file"||/^[a-z_]/.
test(name))&&/^[\w./-]+$/.test(dir)?[`${dir}/*.go`]:ext?familyOf(path).map(extension=>`**/*${extension}`):[`**/${base}`]}function nearestFirst(paths,origin){let folders=origin.split("/").slice(0,-1),score=path=>{
let parts=path.split("/"),shared=folders.findIndex((folder,depth)=>folder!==parts[depth]);return(shared<0?folders.length:shared)-(isTest(path)?folders.length+1:0)};return paths.toSorted((a,b)=>score(b)-
score(a))}var SURE_QUALIFIER=/^(\$?this|self|cls|static|super|[A-Z]\w*)$/,MOCK=/(^|[/_.-])mocks?[/_.-]/;function isDistinctive(name){return/^(?=.{10})\w*?[a-z\d](_[a-z]|[A-Z])/.test(name)}function isWorthFollowing({
name,qualifier,isCall},{imports}){return qualifier===void 0||SURE_QUALIFIER.test(qualifier)||isDistinctive(name)?!0:qualifier===""?!1:isCall||imports.some(({names})=>names.some(({local})=>local===qualifier))}
function keepPlausible(from,reference,meanings){let{name,qualifier,isCall}=reference,real=meanings.filter(({path})=>!MOCK.test(path)&&(isTest(from)||!isTest(path))),sure=real.filter(({path,definition:{
owner,kind}})=>owner===void 0||kind==="class"?!0:qualifier===void 0?isCall||path===from:SURE_QUALIFIER.test(qualifier)||isNamedAfter(qualifier,owner));return sure.length===0&&isDistinctive(name)?real:
sure}function isNamedAfter(variable,type){let stem=variable.replaceAll(/[_$#@]|(?<=\w{3})s$/g,"").toLowerCase(),full=type.toLowerCase();return stem.length>2?full.includes(stem)||stem.includes(full):stem!==
""&&full.startsWith(stem.charAt(0))}async function confirmSites(contract,path,sources){if(contract.kind==="word"){let pattern=wordPattern(contract.name);return(await sources.lines(path)??[]).flatMap((text,index)=>pattern.test(text)?[{path,
line:index+1,verb:"mentions"}]:[])}let outline=await sources.head.outline(path);if(!outline)return[];let imports=await importsOf(contract,path,outline,sources),importSites=imports.map(({line})=>({path,
line,verb:"imports"}));if(contract.kind==="file")return importSites;let sites=await referenceSites(contract,path,outline,imports,sources);return sites.length===0&&contract.isGone?importSites:[...sites,
...overrides(contract,path,outline)]}async function importsOf(contract,path,outline,sources){let{head,base}=sources,candidates=outline.imports.filter(({specifier,names})=>contract.kind==="file"?specifier.
includes(contract.name)||names.some(({imported})=>imported===contract.name):names.some(({imported})=>isImportedAs(contract,imported)));return(await Promise.all(candidates.map(async each=>{let{files}=await(contract.
isGone?base:head).resolve(path,each);if(!files.includes(contract.path))return[];if(contract.kind!=="file")return[each];let now=await head.resolve(path,each);return now.files.length===0||!path.endsWith(
".go")&&now.files.every(file=>files.includes(file))?[each]:[]}))).flat()}async function referenceSites(contract,path,outline,imports,sources){let aliases=localNames(imports,contract),namesakes=localNames(
outline.imports,{...contract,isDefaultExport:!1}),names=[contract.name,...aliases,...namesakes],references=outline.references.filter(({name,line})=>names.includes(name)&&!outline.imports.some(each=>contains(
each,line)));return(await Promise.all(references.map(async reference=>{let certainty=await judge(reference,contract,{path,outline,aliases},sources);if(!certainty)return[];let verbs=reference.isCall?["\
calls","may call"]:["uses","may use"];return[{path,line:reference.line,verb:verbs[certainty==="sure"?0:1]}]}))).flat()}async function judge(reference,contract,{path,outline,aliases},{head,base}){let{name,
owner,isGone}=contract,isBare=reference.qualifier===void 0;if(owner&&!knowsOwner(contract,path,outline))return!isBare&&isDistinctive(name)?"likely":void 0;let isIt=found=>found.path===contract.path&&(!owner||
found.definition.owner===owner),now=await head.findDefinitions(path,reference);if(now.length>0)return!isGone&&now.some(isIt)?"sure":void 0;if(isBare&&aliases.includes(reference.name))return"sure";let before=isGone?
await base.findDefinitions(path,reference):[];if(before.length>0)return before.some(isIt)?"sure":void 0;if(owner)return reference.isCall||!isBare&&isDistinctive(name)?"likely":void 0;let isImportedFromElsewhere=localNames(
outline.imports,{...contract,isDefaultExport:!1}).length>0;return isDistinctive(name)&&!isImportedFromElsewhere?"likely":void 0}function localNames(imports,contract){return imports.flatMap(({names})=>names.
filter(({imported})=>isImportedAs(contract,imported)).map(({local})=>local))}function overrides({name,owner},path,{definitions,references}){let heirs=definitions.filter(each=>each.kind==="class"&&each.
name!==owner&&references.some(use=>use.name===owner&&contains({line:each.line,endLine:each.signatureEndLine},use.line)));return definitions.filter(each=>each.name===name&&heirs.some(heir=>heir.name===
each.owner)).map(({line})=>({path,line,verb:"implements"}))}function knowsOwner({owner,path:home},path,{references}){return path===home||references.some(({name,qualifier})=>name===owner||qualifier===owner)}
function isImportedAs({name,owner,isDefaultExport},imported){return!owner&&(imported===name||isDefaultExport===!0&&imported==="default")}var MAX_PARSED_FILES2=24,MAX_FILES_EACH=8,MAX_SITES_EACH=6,WINDOW=3,MAX_ARGUMENT_LINES=12;function findCallers(mentions,edits,sources){let changed=new Map(edits.map(edit=>[edit.file.path,edit])),unread=mentions.
map(({paths})=>paths.filter(path=>!changed.has(path)).slice(0,MAX_FILES_EACH)),opened=new Set([...new Set(takeTurns(unread))].slice(0,MAX_PARSED_FILES2)),isAdded=({path,line})=>changed.get(path)?.added.
some(row=>row.newLine===line)??!1;return Promise.all(mentions.map(async({contract,paths,truncated})=>{let read=paths.filter(path=>opened.has(path)||changed.has(path)),byFile=await Promise.all(read.map(
path=>confirmSites(contract,path,sources))),sites=takeTurns(byFile.map(found=>uniqueBy(found,({line})=>`${line}`).filter(site=>!isAdded(site)))).sort((a,b)=>doubtOf(a)-doubtOf(b)),hasMore=truncated||read.
length<paths.length||sites.length>MAX_SITES_EACH;return Promise.all(sites.slice(0,MAX_SITES_EACH).map(site=>showSite(site,contract,hasMore,sources)))}))}function doubtOf({path,verb}){return(isTest(path)?
4:0)+(verb.startsWith("may")?2:0)+(verb.endsWith("use")||verb==="uses"?1:0)}async function showSite({path,line,verb},contract,hasMore,sources){let[outline,lines=[]]=await Promise.all([sources.head.outline(
path),sources.lines(path)]),around2=enclosing(outline,line),statement=outline?.imports.find(each=>contains(each,line)),call={line,endLine:endOfCall(lines,line)},subject=contract.kind==="file"?"a moved\
 or deleted file":contract.name;return{path,why:`${verb} ${subject}${hasMore?" (more uses not shown)":""}`,ranges:statement?[statement]:[...around2.map(headerOf),widen(call,WINDOW,around2.at(-1)),lineAt(
line)]}}function endOfCall(lines,line){let depth=0;for(let[offset,text]of lines.slice(line-1,line+MAX_ARGUMENT_LINES).entries())if(depth+=text.split("(").length-text.split(")").length,depth<=0)return line+
offset;return line+MAX_ARGUMENT_LINES}var MAX_LOOKUPS=80,MAX_MEANINGS=3,SHORT_BODY={function:25,class:15,type:25,value:10},MAX_DOC_LINES=10;function usesInChange({file,outline,added}){let lines=new Set(added.map(row=>row.newLine));return usesIn(
file.path,outline,line=>lines.has(line))}function usesAround(edit,distance){let functions=touchedDefinitions(edit).filter(({kind})=>kind==="function"),isNear=line=>edit.spots.some(spot=>spot.line-distance<=
line&&line<=spot.endLine+distance);return usesIn(edit.file.path,edit.outline,line=>functions.some(each=>contains(headerOf(each),line)||contains(each,line)&&isNear(line)))}async function usesInSignature({
path,definition},sources){return definition.kind!=="function"?[]:usesIn(path,await sources.head.outline(path),line=>contains(headerOf(definition),line)).filter(({reference})=>!reference.isCall&&reference.
name!==definition.owner)}async function lookUp(lists,sources,most=MAX_LOOKUPS){let found=await Promise.all(takeTurns(lists).slice(0,most).map(async({from,reference})=>keepPlausible(from,reference,await sources.
head.findDefinitions(from,reference))));return uniqueBy(found.filter(meanings=>meanings.length<=MAX_MEANINGS).flat(),({path,definition})=>`${path}:${definition.line}:${definition.name}`).filter(({path})=>sources.
mayShow(path))}async function declarationOf({path,definition},sources){let outline=await sources.head.outline(path),owners=enclosing(outline,definition.line).filter(each=>each.line<definition.line);return{
path,why:`defines ${definition.name}`,ranges:[...owners.map(headerOf),...docOf(definition),...essenceOf(definition,outline)]}}function essenceOf(definition,outline){let{name,kind,line,endLine}=definition;
if(lengthOf(definition)<=SHORT_BODY[kind])return[definition];if(kind==="function"||kind==="value")return[headerOf(definition)];let methods=(outline?.definitions??[]).filter(each=>each.owner===name&&each.
kind==="function");return kind==="type"||methods.length===0?[{line,endLine:Math.min(endLine,line+SHORT_BODY.type-1)}]:[definition,...methods.filter(isConstructor).slice(0,MAX_MEANINGS)].map(headerOf)}
function docOf({docLine,line}){let half=MAX_DOC_LINES/2;return line-docLine<=MAX_DOC_LINES?[{line:docLine,endLine:line}]:[{line:docLine,endLine:docLine+half-1},{line:line-half,endLine:line}]}function usesIn(from,outline,isWanted){
if(!outline)return[];let references=outline.references.filter(({line})=>isWanted(line)&&!outline.imports.some(each=>contains(each,line))).filter(reference=>isWorthFollowing(reference,outline)).sort((a,b)=>Number(
b.isCall)-Number(a.isCall));return uniqueBy(references,({qualifier,name})=>`${qualifier}.${name}`).map(reference=>({from,reference}))}var MAX_FILLED_GAP=2,OMISSION_TOKENS=2,Page=class{#lines;#rows;#shown;#withheld;constructor(lines,piece){this.#lines=lines,this.#rows=piece?.hunks.flatMap(hunk=>hunk.lines)??[],this.#shown=new Set(this.#rows.
filter(({kind})=>kind!=="removed").map(row=>row.newLine)),this.#withheld=new Set(piece&&linesOf(piece.file,"added").map(row=>row.newLine))}price(ranges){let wanted=new Set,isTaken=line=>this.#shown.has(
line)||wanted.has(line),reach=(edge,step)=>{for(let gap=0;gap<=MAX_FILLED_GAP;gap++)if(isTaken(edge+step*(gap+1)))return edge+step*gap;return edge};for(let range of ranges){let last=Math.min(reach(range.
endLine,1),this.#lines.length);for(let line=reach(range.line,-1);line<=last;line++)!this.#shown.has(line)&&!this.#withheld.has(line)&&wanted.add(line)}let rows=[...wanted].map(line=>unchangedRow(this.#lines[line-
1]??"",line)),runs=rows.filter(row=>!isTaken(row.newLine-1)).length,text=rows.map(row=>`${listRow(row)}
`).join("");return{rows,tokens:estimateTokens(text)+runs*OMISSION_TOKENS}}add(rows){for(let row of rows)this.#rows.push(row),this.#shown.add(row.newLine)}list(){let rows=this.#rows.toSorted((a,b)=>a.newLine-
b.newLine);return listRows(rows,this.#lines.length)}};var FRAME_TOKENS=20,SPENT_BELOW=40,Selection=class{#sources;#changed;#related=new Map;#left;constructor(edits,sources,budget){this.#sources=sources,this.#left=budget,this.#changed=new Map(edits.flatMap(
edit=>edit.lines?[[edit.file.path,new Page(edit.lines,edit)]]:[]))}get isSpent(){return this.#left<SPENT_BELOW}async offer(excerpts,share=1){let reserve=this.#left*(1-share);for(let excerpt of excerpts){
let page=this.#changed.get(excerpt.path);page?this.#take(page,excerpt,0,reserve):this.#sources.mayShow(excerpt.path)&&await this.#relate(excerpt,reserve)}}listChanged(path){return this.#changed.get(path)?.
list()}listRelated(){return[...this.#related].map(([path,{page,why}])=>({path,why:[...why],listing:page.list()}))}async#relate(excerpt,reserve){let{path,why}=excerpt,known=this.#related.get(path),file=known??
{page:new Page(await this.#sources.lines(path)??[]),why:new Set},frame=known?0:FRAME_TOKENS+estimateTokens(path),reason=why===void 0||file.why.has(why)?0:estimateTokens(`${why}, `);this.#take(file.page,
excerpt,frame+reason,reserve)&&(why!==void 0&&file.why.add(why),this.#related.set(path,file))}#take(page,{ranges},overhead,reserve){let{rows,tokens}=page.price(ranges);return this.#left-tokens-overhead<
reserve?!1:(this.#left-=tokens+overhead,page.add(rows),!0)}};var MAX_HOPS=8,MAX_FILES_READ=600,MAX_FILES_PARSED=60,startTrail=()=>({seen:new Set,hops:0}),Exports=class{#sources;#read=new Set;#parsed=new Set;constructor(sources){this.#sources=sources}get isSpent(){
return this.#read.size>=MAX_FILES_READ||this.#parsed.size>=MAX_FILES_PARSED}async find(paths,name,{seen,hops}=startTrail()){let meanings=[];for(let path of hops>MAX_HOPS?[]:paths){let key=`${path}\0${name}`;
if(seen.has(key))continue;seen.add(key);let file=await this.#open(path,name,this.#sources.scheme.forwarding);file&&meanings.push(await this.#findIn(file,name,{seen,hops:hops+1}))}return{found:meanings.
flatMap(it=>it.found),module:meanings.flatMap(it=>it.module)}}async follow({path,outline},local,trail=startTrail()){let meaning;for(let statement of outline.imports){let binding=statement.names.find(it=>it.
local===local);if(!binding)continue;let{files}=await this.#sources.resolve(path,{...statement,names:[binding]});if(meaning=await this.#findImported(files,binding.imported,trail),!isEmpty(meaning))break}
return meaning}async findMembers(paths,name){let found=[];for(let path of new Set(paths)){let file=await this.#open(path,name);file&&found.push(...select(file,it=>it.name===name&&it.owner!==void 0))}return found}async filesOf(path,imports){
return(await Promise.all(imports.map(it=>this.#sources.resolve(path,it)))).flatMap(({files})=>files)}async#findIn(file,name,trail){let{forwarding,forwardsImports}=this.#sources.scheme,found=select(file,
it=>name==="default"?it.isDefaultExport:standsAlone(it,name));if(!forwarding)return{found,module:[]};let bound=await this.follow(file,name,trail);if(bound&&!isEmpty(bound))return bound;if(found.length>
0)return{found,module:[]};let wildcards=file.outline.imports.filter(it=>it.isWildcard&&(it.isReexport||forwardsImports));return this.find(await this.filesOf(file.path,wildcards),name,trail)}async#findImported(files,imported,trail){
if(imported==="*")return{found:[],module:files};let meaning=await this.find(files,imported,trail);if(!isEmpty(meaning))return meaning;let found=this.#sources.scheme.hasImplicitReceiver?await this.findMembers(
files,imported):[],isModule=path=>imported==="default"||stemOf(path)===imported||nameOf(folderOf(path))===imported;return{found,module:found.length>0?[]:files.filter(isModule)}}async#open(path,name,forwarding){
if(this.isSpent)return;this.#read.add(path);let text=await this.#sources.text(path);if(name!=="default"&&!hasWord(text,name)&&!forwarding?.test(text))return;this.#parsed.add(path);let outline=await this.#sources.
outline(path);return outline&&{path,outline}}};function select({path,outline},accepts){return outline.definitions.filter(accepts).map(definition=>({path,definition}))}function standsAlone(definition,name){
return definition.name===name&&(definition.owner===void 0||definition.kind==="class")}function isEmpty({found,module}){return found.length===0&&module.length===0}function hasWord(text,word){return text.
includes(word)&&new RegExp(`(?<!\\w)${word.replace(/\W/g,"\\$&")}(?!\\w)`).test(text)}var RECEIVERS=new Set(["this","$this","self","Self","cls","static"]),MAX_GUESSES=2,MAX_IMPORTED_CLASSES=40,DefinitionSearch=class{#sources;#file;#neighbours;constructor(sources,file){this.#sources=sources,
this.#file=file}async find({name,qualifier}){if(qualifier===void 0)return this.#findBare(name);if(RECEIVERS.has(qualifier)){let own=select(this.#file,it=>it.name===name&&it.owner!==void 0);return own.
length>0?own:this.#guessMember(name)}if(qualifier==="")return this.#guessMember(name);let holder=await this.#lookUp(qualifier),members=holder?await this.#findInside(holder,name):[];if(members.length>0)
return members;let located=await this.#findIn(await this.#locate({name,qualifier}),name);return located.length>0?located:holder?.found.length===0?[]:this.#guessMember(name)}async#findBare(name){let{hasImplicitReceiver}=this.#sources.
scheme,own=select(this.#file,it=>it.name===name);if(hasImplicitReceiver&&own.length>0)return own;let meaning=await this.#lookUp(name);return meaning?.module.length?this.#findIn(meaning.module,"default"):
meaning?.found??(hasImplicitReceiver?this.#guessMember(name):[])}async#lookUp(name){let{path,outline}=this.#file,exports=new Exports(this.#sources),bound=await exports.follow(this.#file,name);if(bound&&
!isEmpty(bound))return bound;let own=select(this.#file,it=>standsAlone(it,name));if(bound||own.length>0)return{found:own,module:[]};let wildcards=outline.imports.filter(it=>it.isWildcard);for(let list of[
()=>this.#sources.siblings(path),()=>exports.filesOf(path,wildcards),()=>this.#locate({name})]){let meaning=await exports.find(await list(),name);if(!isEmpty(meaning))return meaning}}async#findInside({
found,module},name){if(module.length>0)return this.#findIn(module,name);let owners=new Set(found.map(({definition})=>definition.name)),paths=found.map(({path})=>path);return(await new Exports(this.#sources).
findMembers(paths,name)).filter(({definition})=>owners.has(definition.owner))}async#findIn(paths,name){return(await new Exports(this.#sources).find(paths,name)).found}async#locate(use){return await this.#sources.
scheme.locate?.(this.#file.path,use)??[]}async#guessMember(name){this.#neighbours??=this.#listNeighbours();let exports=new Exports(this.#sources),members=await exports.findMembers(await this.#neighbours,
name);return new Set(members.map(({path,definition})=>`${path}\0${definition.owner}`)).size<=MAX_GUESSES&&!exports.isSpent?members:[]}async#listNeighbours(){let{path,outline}=this.#file,imported=await new Exports(
this.#sources).filesOf(path,outline.imports),classes=outline.imports.flatMap(it=>it.names).filter(({local})=>/^[A-Z]/.test(local)),homes=(await Promise.all(classes.slice(0,MAX_IMPORTED_CLASSES).map(({
local})=>this.#lookUp(local)))).flatMap(meaning=>meaning?.found??[]).map(it=>it.path);return[path,...imported,...homes,...await this.#sources.siblings(path)]}};var HEADERS=[".h",".hpp",".hh",".hxx"],SOURCES=[".c",".cc",".cpp",".cxx"];function includeFoldersOf(from,isSystem){return ancestorsOf(from).flatMap(folder=>{let customary=["include","inc","src"].map(name=>join(
folder,name));return isSystem?customary:[folder,...customary]})}function createCScheme(layout){return{hasImplicitReceiver:!0,forwarding:/#\s*include\s*"/,forwardsImports:!0,async resolve(from,{specifier}){
let path=specifier.replace(/^<|>$/g,""),candidates=includeFoldersOf(from,path!==specifier&&!path.includes("/")).map(folder=>join(folder,path)).filter(file=>file!==from),files=await layout.firstFile(candidates);
return files.length>0||path.startsWith(".")?{files}:{files,package:path}},async siblings(path){let isHeader=HEADERS.some(ending=>path.endsWith(ending)),folder=folderOf(path),mirror=isHeader?folder.replace(
/(^|\/)include(?=\/|$)/,"$1src"):folder.replace(/(^|\/)src(?=\/|$)/,"$1include"),folders=[folder,mirror,...isHeader?[folderOf(mirror)]:await layout.foldersIn([mirror])],names=(isHeader?SOURCES:HEADERS).
map(ending=>stemOf(path)+ending);return layout.firstFile(folders.flatMap(it=>names.map(name=>join(it,name))))}}}var toSlashes=name=>name.split(/[.\\]/).filter(Boolean).join("/");function inferRoot(folder,namespace){let folders=folder.split("/"),names=namespace.split("/");for(;names.length>0&&names.at(-1)===folders.
at(-1);)names.pop(),folders.pop();return{namespace:names.join("/"),folder:folders.join("/")}}function placesOf(roots,name){let places=roots.flatMap(({namespace,folder})=>{let rest=below(namespace,name);
return rest===void 0?[]:[join(folder,rest)]});return[...new Set(places)]}var SOURCE=/\.cs$/,NAMESPACE=/^[ \t]*namespace[ \t]+([\w.]+)/m,ROOT_NAMESPACE=/<RootNamespace>([\w.]+)</,PROJECT_REFERENCE=/<ProjectReference\s+Include="([^"]+)"/g,MAX_PROJECTS=100;function createCsharpScheme(layout){
let namespaceOf=async path=>toSlashes(NAMESPACE.exec(await layout.text(path))?.[1]??""),rootsOfProject=memoize(async first=>{let roots=[],projects=new Set([first]);for(let project of projects){if(roots.
length>=MAX_PROJECTS)break;let text=await layout.text(project),folder=folderOf(project);roots.push({namespace:toSlashes(ROOT_NAMESPACE.exec(text)?.[1]??stemOf(project)),folder});for(let[,path=""]of text.
matchAll(PROJECT_REFERENCE))projects.add(join(folder,path.replaceAll("\\","/")))}return roots}),rootsOf=memoize(async from=>{let[project]=await layout.filesIn(ancestorsOf(from),/\.csproj$/),namespace=await namespaceOf(
from);return[...namespace?[inferRoot(folderOf(from),namespace)]:[],...project?await rootsOfProject(project):[]]});return{hasImplicitReceiver:!0,async resolve(from,{specifier}){let places=placesOf(await rootsOf(
from),toSlashes(specifier)),members=await layout.filesIn(places,SOURCE),files=members.length>0?members:await layout.firstFile(places.map(it=>`${it}.cs`));return files.length>0?{files}:{files,package:specifier}},
async siblings(path){let roots=await rootsOf(path),folders=prefixesOf((await namespaceOf(path)).split("/")).flatMap(it=>placesOf(roots,it));return layout.filesIn([folderOf(path),...folders],SOURCE)}}}var PART=/^part[ \t]+['"]([^'"\n]+)/gm,PART_OF=/^part[ \t]+of[ \t]+['"]([^'"\n]+)/m,DEPENDENCY_TABLES=["dependency_overrides","dependencies","dev_dependencies"];function createDartScheme(layout){let packagesIn=memoize(
async folder=>{let pubspec=await layout.manifest(join(folder,"pubspec.yaml")),melos=await layout.manifest(join(folder,"melos.yaml")),linked=DEPENDENCY_TABLES.flatMap(table=>Object.values(fieldsOf(pubspec[table]))).
flatMap(dependency=>stringsOf(fieldsOf(dependency).path)).map(path=>join(folder,path)),members=await layout.expand(folder,[pubspec.workspace,melos.packages].flatMap(stringsOf));return Promise.all([folder,
...linked,...members].map(async it=>[(await layout.manifest(join(it,"pubspec.yaml"))).name,it]))});async function resolve4(from,uri){if(uri.startsWith("dart:"))return{files:[],package:uri};let[,name,path=""]=/^package:([^/]+)\/(.*)/.
exec(uri)??[];if(!name)return{files:await layout.firstFile([join(folderOf(from),uri)])};let folder=(await Promise.all(ancestorsOf(from).map(packagesIn))).flat().find(([known])=>known===name)?.[1];if(folder===
void 0)return{files:[],package:name};let files=await layout.firstFile([join(folder,"lib",path)]);return await layout.nearest(from,"pubspec.yaml")===join(folder,"pubspec.yaml")?{files}:{files,package:name}}
return{hasImplicitReceiver:!0,forwarding:/^(export|part)\s+['"]/m,resolve:(from,{specifier})=>resolve4(from,specifier),async siblings(path){let owner=PART_OF.exec(await layout.text(path))?.[1],[library=path]=owner?
(await resolve4(path,owner)).files:[],parts=[...(await layout.text(library)).matchAll(PART)].map(([,uri=""])=>resolve4(library,uri));return[library,...(await Promise.all(parts)).flatMap(({files})=>files)]}}}var SOURCE2=/(?<!_test)\.go$/,MODULE=/^[ \t]*module[ \t]+"?([^\s"]+)/m,LOCAL_REPLACE=/^[ \t]*(?:replace[ \t]+)?"?([^\s"/][^\s"]*)"?(?:[ \t]+v\S+)?[ \t]+=>[ \t]+"?(\.[^\s"]*)/gm,USE=/^[ \t]*(?:use[ \t]+)?"?([\w./-]+)"?[ \t]*(?:\/\/.*)?\r?$/gm;
function createGoScheme(layout){async function readModule(folder){let name=MODULE.exec(await layout.text(join(folder,"go.mod")))?.[1];return name?[{name,folder}]:[]}let declaredIn=memoize(async folder=>{
let work=await layout.text(join(folder,"go.work")),replaced=[...`${work}
${await layout.text(join(folder,"go.mod"))}`.matchAll(LOCAL_REPLACE)],used=[...work.matchAll(USE)].map(([,path=""])=>join(folder,path));return[...(await Promise.all([folder,...used].map(readModule))).
flat(),...replaced.map(([,name="",path=""])=>({name,folder:join(folder,path)}))]});return{async resolve(from,{specifier}){let modules=(await Promise.all(ancestorsOf(from).map(declaredIn))).flat();for(let module of modules.
toSorted((a,b)=>b.name.length-a.name.length)){let rest=below(module.name,specifier),files=rest===void 0?[]:await layout.filesIn([join(module.folder,rest)],SOURCE2),[file]=files;if(!file)continue;return await layout.
nearest(file,"go.mod")===await layout.nearest(from,"go.mod")?{files}:{files,package:specifier}}return modules[0]&&below(modules[0].name,specifier)!==void 0?{files:[]}:{files:[],package:specifier}},siblings:path=>layout.
filesIn([folderOf(path)],path.endsWith("_test.go")?/\.go$/:SOURCE2)}}var SOURCE3=/\.(java|kt)$/,PACKAGE=/^[ \t]*package[ \t]+([\w.`]+)/m,SOURCE_SET=/^(?:(.*)\/)?src\/[^/]+\/(?:java|kotlin)(?:\/|$)/,TEST_SET=/(^|\/)src\/(test\w*|\w+Test)\/(java|kotlin)(\/|$)/,MAVEN_MODULE=/<module>([^<]+)<\/module>/g,
GRADLE_PROJECT=/["'](:?[\w.-]+(?::[\w.-]+)*)["']/g,MAX_MODULES=400;function createJvmScheme(layout){let packageOf=async path=>toSlashes(PACKAGE.exec(await layout.text(path))?.[1]?.replaceAll("`","")??
""),sourceRootsOf=memoize(async module=>(await layout.foldersIn(await layout.foldersIn([join(module,"src")]))).filter(root=>SOURCE_SET.test(root))),rootsBuiltBy=memoize(async folder=>{let modules=new Set(
[folder]);for(let name of["settings.gradle","settings.gradle.kts"])for(let[,project=""]of(await layout.text(join(folder,name))).matchAll(GRADLE_PROJECT))modules.add(join(folder,...project.split(":")));
for(let module of modules){if(modules.size>MAX_MODULES)break;for(let[,path=""]of(await layout.text(join(module,"pom.xml"))).matchAll(MAVEN_MODULE))modules.add(join(module,path.trim()))}return(await Promise.
all([...modules].slice(0,MAX_MODULES).map(sourceRootsOf))).flat()}),rootsOf=memoize(async from=>{let own=inferRoot(folderOf(from),await packageOf(from)),place2=folders=>folders.filter(folder=>TEST_SET.
test(from)||!TEST_SET.test(folder)).flatMap(folder=>[...new Set(["",own.namespace])].map(namespace=>({namespace,folder}))),near=[own,...place2(await sourceRootsOf(SOURCE_SET.exec(from)?.[1]??""))],built=(await Promise.
all(ancestorsOf(from).map(rootsBuiltBy))).flat();return{near,all:[...near,...place2([...new Set(built)])]}});async function findDeclaring(folders,name){let named=await layout.firstFile(folders.flatMap(
it=>[join(it,`${name}.java`),join(it,`${name}.kt`)]));if(named.length>0||!/^\w+$/.test(name))return named;let declaration=new RegExp(`^(?:[\\w@]+ ){0,6}(?:fun|va[lr]|class|interface|object|typealias) (\
?:[^\\n(=]{0,200}[ .])?${name}\\b`,"m"),files=await layout.filesIn(folders,/\.kt$/),texts=await Promise.all(files.map(layout.text));return files.filter((_,index)=>declaration.test(texts[index]??""))}return{
hasImplicitReceiver:!0,async resolve(from,{specifier,isWildcard}){let{all}=await rootsOf(from),path=toSlashes(specifier),members=isWildcard?await layout.filesIn(placesOf(all,path),SOURCE3):[];if(members.
length>0)return{files:members};for(let prefix of prefixesOf(path.split("/"))){let files=await findDeclaring(placesOf(all,folderOf(prefix)),nameOf(prefix));if(files.length>0)return{files}}return{files:[],
package:specifier}},async siblings(path){let folders=placesOf((await rootsOf(path)).near,await packageOf(path));return layout.filesIn([folderOf(path),...folders],SOURCE3)}}}var ENDINGS=[".ts",".tsx",".js",".jsx",".mts",".mjs",".cts",".cjs",".d.ts",".json",".vue"],SOURCES2={".js":[".ts",".tsx",".js",".jsx",".d.ts"],".jsx":[".tsx",".jsx"],".mjs":[".mts",".mjs",".d.mts"],".\
cjs":[".cts",".cjs",".d.cts"]},BUILD_FOLDER=/^(dist|build|lib|out|esm|cjs)\/((esm|cjs|es|types|src)\/)?/;function spellingsOf(path){let ending=/\.\w+$/.exec(path)?.[0]??"",stem=path.slice(0,path.length-
ending.length);return[...SOURCES2[ending]?.map(source=>stem+source)??[path],...ENDINGS.map(added=>path+added),...ENDINGS.map(added=>join(path,`index${added}`))]}function sourcesOf(folder,target){let path=join(
target),stem=path.replace(BUILD_FOLDER,"").replace(/(\.d)?\.[cm]?[jt]s$/,"");return(BUILD_FOLDER.test(path)?[`src/${stem}`,path,stem]:[path,`src/${stem}`]).flatMap(guess=>spellingsOf(join(folder,guess)))}function mapSubpath(map,request){if(Object.hasOwn(map,request))return targetsOf(map[request]);let keys=Object.keys(map).sort((a,b)=>b.indexOf("*")-a.indexOf("*")||b.length-a.length);for(let key of keys){
let[prefix="",suffix]=key.split("*");if(suffix===void 0||!request.startsWith(prefix)||!request.slice(prefix.length).endsWith(suffix))continue;let star=request.slice(prefix.length,request.length-suffix.
length);return targetsOf(map[key]).map(target=>target.split("*").join(star))}return[]}var MAX_NESTING=8;function targetsOf(value,depth=0){if(typeof value=="string")return[value];if(depth>MAX_NESTING)return[];
let{types,...conditions}=fieldsOf(value);return(Array.isArray(value)?value:[...Object.values(conditions),types]).filter(Boolean).flatMap(choice=>targetsOf(choice,depth+1))}var CONFIG_NAMES=["tsconfig.json","jsconfig.json","tsconfig.app.json","tsconfig.base.json"],MAX_EXTENDED=16,Tsconfigs=class{#layout;#workspaces;#aliases=memoize(path=>this.#read(path,new Set));constructor(layout,workspaces){
this.#layout=layout,this.#workspaces=workspaces}async expand(from,specifier){for(let folder of ancestorsOf(from)){let configs=await Promise.all(CONFIG_NAMES.map(name=>this.#aliases(join(folder,name))));
if(configs.some(({baseUrl,paths})=>paths||baseUrl!==void 0))return configs.flatMap(({baseUrl,paths})=>[...paths?mapSubpath(paths.map,specifier).map(it=>place(it,baseUrl??paths.folder,folder)):[],...baseUrl===
void 0?[]:[join(baseUrl,specifier)]])}return[]}async#read(path,seen){if(seen.has(path)||seen.size>MAX_EXTENDED)return{};seen.add(path);let[leaf=path]=seen,config=await this.#layout.manifest(path),aliases={};
for(let parent of stringsOf(config.extends))for(let file of await this.#find(path,parent))Object.assign(aliases,await this.#read(file,seen));let{baseUrl,paths}=fieldsOf(config.compilerOptions);return typeof baseUrl==
"string"&&(aliases.baseUrl=place(baseUrl,folderOf(path),folderOf(leaf))),paths&&(aliases.paths={map:fieldsOf(paths),folder:folderOf(path)}),aliases}async#find(from,parent){let{name,subpath}=splitSpecifier(
parent),isRelative=parent.startsWith("."),folder=isRelative?folderOf(from):await this.#workspaces.find(from,name);if(folder===void 0)return[];let path=join(folder,isRelative?parent:subpath);return this.#layout.
firstFile([path,`${path}.json`,join(path,"tsconfig.json")])}},CONFIG_DIR=/^\$\{configDir\}/;function place(target,folder,configDir){return CONFIG_DIR.test(target)?join(configDir,target.replace(CONFIG_DIR,
"")):join(folder,target)}var PACKAGE_NAME=/^(node:)?(@[\w.-]+\/)?\w[\w.-]*$/;function createNodeScheme(layout){let workspaces=new Workspaces(layout),tsconfigs=new Tsconfigs(layout,workspaces);async function enterPackage(folder,subpath){
let{exports,source,module,main,types}=await layout.manifest(join(folder,"package.json")),exported=mapSubpath(fieldsOf(exports),subpath?`./${subpath}`:"."),entries=[...!Object.keys(fieldsOf(exports)).some(
key=>key.startsWith("."))?targetsOf(exports):[],...stringsOf([source,module,main,types])],targets=[...exported,...subpath?[subpath]:[...entries,"index"]];return layout.firstFile(targets.flatMap(target=>sourcesOf(
folder,target)))}async function resolveRelative(from,specifier){let path=join(folderOf(from),specifier),namesFolder=/(^|\/)\.{0,2}$/.test(specifier),files=await layout.firstFile(spellingsOf(namesFolder?
join(path,"index"):path));return{files:files.length===0&&await layout.isFile(join(path,"package.json"))?await enterPackage(path,""):files}}async function resolvePrivate(from,specifier){let manifest=await layout.
nearest(from,"package.json");if(!manifest)return{files:[]};let targets=mapSubpath(fieldsOf(await layout.manifest(manifest),"imports"),specifier),[first]=targets;return first&&!first.startsWith(".")?resolvePackage(
from,first):{files:await layout.firstFile(targets.flatMap(path=>sourcesOf(folderOf(manifest),path)))}}async function resolveByCustom(from,path){let root=folderOf(await layout.nearest(from,"package.jso\
n")??"");return{files:await layout.firstFile([join(root,"src",path),join(root,path)].flatMap(spellingsOf))}}async function resolvePackage(from,specifier){let{name,subpath}=splitSpecifier(specifier);if(!PACKAGE_NAME.
test(name))return{files:[]};let folder=await workspaces.find(from,name);return{files:folder===void 0?[]:await enterPackage(folder,subpath),package:name}}return{forwarding:/\bexport\s+(type\s+)?\*|\bexports\s*=\s*require\b/,
async resolve(from,imported){let specifier=imported.specifier.replace(/\?.*/s,"");if(/^\.\.?(\/|$)/.test(specifier))return resolveRelative(from,specifier);if(specifier===""||specifier.startsWith("/"))
return{files:[]};let files=await layout.firstFile((await tsconfigs.expand(from,specifier)).flatMap(spellingsOf));if(files.length>0){let{name}=splitSpecifier(specifier);return await workspaces.find(from,
name)===void 0?{files}:{files,package:name}}return specifier.startsWith("#")?resolvePrivate(from,specifier):/^[@~]\//.test(specifier)?resolveByCustom(from,specifier.slice(2)):resolvePackage(from,specifier)}}}var SOURCE4=/\.php$/,NAMESPACE2=/^(?:<\?php)?[ \t]*namespace[ \t]+([\w\\]+)/m;function createPhpScheme(layout){let namespaceOf=async path=>toSlashes(NAMESPACE2.exec(await layout.text(path))?.[1]??""),
autoloadedIn=memoize(async folder=>{let composer=await layout.manifest(join(folder,"composer.json"));return["autoload","autoload-dev"].flatMap(section=>Object.entries(fieldsOf(composer,section,"psr-4"))).
flatMap(([prefix,paths])=>stringsOf(paths).map(path=>({namespace:toSlashes(prefix),folder:join(folder,path)})))}),rootsOf=memoize(async from=>{let roots=(await Promise.all(ancestorsOf(from).map(autoloadedIn))).
flat(),namespace=await namespaceOf(from);return namespace?[...roots,inferRoot(folderOf(from),namespace)]:roots});return{async resolve(from,{specifier}){if(/[./]/.test(specifier))return{files:await layout.
firstFile([join(folderOf(from),specifier),join(specifier)])};let places=placesOf(await rootsOf(from),toSlashes(specifier)),classes=await layout.firstFile(places.map(place2=>`${place2}.php`)),files=classes.
length>0?classes:await layout.filesIn(places,SOURCE4);return files.length>0?{files}:{files,package:specifier}},async siblings(path){return layout.filesIn([folderOf(path),...placesOf(await rootsOf(path),
await namespaceOf(path))],SOURCE4)}}}function createPythonScheme(layout){let findModule=path=>layout.firstFile([join(path,"__init__.py"),`${path}.py`,join(path,"__init__.pyi"),`${path}.pyi`]);async function findNames(path,names){let module=await findModule(
path),found=names.map(async({imported})=>{let submodule=await findModule(join(path,imported));return submodule.length>0?submodule:module});return names.length===0?module:[...new Set((await Promise.all(
found)).flat())]}async function findRoots(from){let roots=[];for(let folder of ancestorsOf(from))folder!==""&&await layout.isFile(join(folder,"__init__.py"))||roots.push(folder,join(folder,"src"));return roots}
return{forwarding:/\bimport\s+\*/,forwardsImports:!0,async resolve(from,{specifier,names}){let dotted=specifier.replace(/^\.+/,""),dots=specifier.length-dotted.length,path=dotted.replaceAll(".","/");if(dots>
0)return{files:await findNames(join(folderOf(from),"../".repeat(dots-1),path),names)};for(let root of await findRoots(from)){let files=(await findNames(join(root,path),names)).filter(file=>file!==from);
if(files.length>0)return{files}}return{files:[],package:dotted.split(".")[0]}}}}var toFileName=constant=>constant.replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g,"$1$3_$2$4").replaceAll("::","/").toLowerCase();function createRubyScheme(layout){let autoloadedIn=memoize(async folder=>{
let layers=await layout.foldersIn([join(folder,"app")]);return[folder,...layers,...layers.map(layer=>join(layer,"concerns")),join(folder,"lib")]});return{hasImplicitReceiver:!0,async resolve(from,{specifier}){
let file=specifier.endsWith(".rb")?specifier:`${specifier}.rb`;if(specifier.startsWith("."))return{files:await layout.firstFile([join(folderOf(from),file)])};let loadPath=ancestorsOf(from).flatMap(it=>[
"lib","spec","test"].map(name=>join(it,name))),files=await layout.firstFile([...loadPath,""].map(folder=>join(folder,file)));return files.length>0?{files}:{files,package:specifier.split("/")[0]}},async locate(from,{
name,qualifier}){if(!/^[A-Z]/.test(name))return[];let file=`${toFileName(qualifier?`${qualifier}::${name}`:name)}.rb`,folders=(await Promise.all(ancestorsOf(from).map(autoloadedIn))).flat();return layout.
firstFile([from.replace(/\.rb$/,""),...folders].map(folder=>join(folder,file)))}}}var OWNS_ITS_FOLDER=/(^|\/)(mod|lib|main)\.rs$/,TARGET=/^(build|(src\/bin|tests|examples|benches)\/[^/]+)\.rs$/,DEPENDENCY_TABLES2=["dependencies","dev-dependencies","build-dependencies"];function createRustScheme(layout){
let crateFolderOf=async path=>folderOf(await layout.nearest(path,"Cargo.toml")??"");async function isTarget(file){return TARGET.test(file.slice((await crateFolderOf(file)).length).replace(/^\//,""))}async function moduleOf(file){
let ownsFolder=OWNS_ITS_FOLDER.test(file)||await isTarget(file);return{file,folder:ownsFolder?folderOf(file):join(folderOf(file),stemOf(file))}}async function findCrateRoot(from){return/(^|\/)(lib|main)\.rs$/.
test(from)||await isTarget(from)?from:layout.nearest(from,"lib.rs","main.rs")}async function findParent({folder}){let above=folderOf(folder),candidates=[`${above}.rs`,...["mod.rs","lib.rs","main.rs"].
map(name=>join(above,name))];return{file:(await layout.firstFile(candidates))[0]??"",folder:above}}let cratesIn=memoize(async folder=>{let manifest=await layout.manifest(join(folder,"Cargo.toml")),workspace=fieldsOf(
manifest.workspace),linked=[workspace.dependencies,...DEPENDENCY_TABLES2.map(table=>manifest[table])].flatMap(table=>Object.entries(fieldsOf(table))).flatMap(([name,it])=>stringsOf(fieldsOf(it).path).
map(path=>[name,join(folder,path)])),members=[folder,...await layout.expand(folder,stringsOf(workspace.members))].map(async member=>{let cargo=await layout.manifest(join(member,"Cargo.toml"));return stringsOf(
fieldsOf(cargo.lib).name??fieldsOf(cargo.package).name).map(name=>[name,member])});return[...linked,...(await Promise.all(members)).flat()].map(([name,path])=>[name.replaceAll("-","_"),path])});async function findSubmodule(folder,segments){
let paths=prefixesOf(segments).map(prefix=>join(folder,prefix));return layout.firstFile(paths.flatMap(path=>[`${path}.rs`,join(path,"mod.rs")]))}async function descend(module,segments){if(segments[0]===
"super")return descend(await findParent(module),segments.slice(1));let files=await findSubmodule(module.folder,segments);return files.length>0?files:layout.firstFile([module.file])}async function resolveCrate(from,name,rest){
let folder=(await Promise.all(ancestorsOf(from).map(cratesIn))).flat().find(([known])=>known===name)?.[1];if(folder===void 0)return{files:[],package:name};let[path="src/lib.rs"]=stringsOf(fieldsOf(await layout.
manifest(join(folder,"Cargo.toml")),"lib").path),file=join(folder,path);return{files:await descend({file,folder:folderOf(file)},rest),package:name}}async function resolve4(from,specifier){let segments=specifier.
split("::").filter(Boolean),[head="",...rest]=segments,own=await moduleOf(from);if(head==="crate"){let file=await findCrateRoot(from)??from;return{files:await descend({file,folder:folderOf(file)},rest)}}
if(head==="self"||head==="super")return{files:await descend(own,head==="self"?rest:segments)};let files=specifier.startsWith("::")?[]:await findSubmodule(own.folder,segments);return files.length>0?{files}:
/^[A-Z]/.test(head)?{files:[]}:resolveCrate(from,head,rest)}return{forwarding:/::\s*\*/,forwardsImports:!0,resolve:(from,{specifier})=>resolve4(from,specifier),locate:async(from,{qualifier})=>qualifier?
(await resolve4(from,qualifier)).files:[]}}var SCHEMES={c:createCScheme,csharp:createCsharpScheme,dart:createDartScheme,go:createGoScheme,jvm:createJvmScheme,node:createNodeScheme,php:createPhpScheme,python:createPythonScheme,ruby:createRubyScheme,
rust:createRustScheme};var MAX_CHARACTERS=1e6;async function outlineOf(path,text){let language=languageOf(path);if(!language||text.length>MAX_CHARACTERS)return;let{readOutline}=await import("./read-outline-K67CIL44.js");return readOutline(
language,text)}var Codebase=class{tree;#layout;#scheme=memoize(modules=>SCHEMES[modules]?.(this.#layout));#resolutions=new Map;#definitions=new Map;constructor(tree){this.tree=tree,this.#layout=new Layout(tree)}outline=memoize(
async path=>{let text=languageOf(path)&&await this.tree.text(path);return text===void 0?void 0:outlineOf(path,text)});siblings=memoize(async path=>{let files=await this.#schemeOf(path)?.siblings?.(path);
return[...new Set(files)].filter(file=>file!==path)});resolve(from,imported){let key=[from,imported.specifier,imported.isWildcard,imported.names.map(it=>it.imported)];return remember(this.#resolutions,
key,async()=>await this.#schemeOf(from)?.resolve(from,imported)??{files:[]})}findDefinitions(from,use){let key=[from,use.name,use.qualifier];return remember(this.#definitions,key,async()=>(await this.#search(
from))?.find(use)??[])}#search=memoize(async path=>{let scheme=this.#schemeOf(path),outline=await this.outline(path);if(!scheme||!outline)return;let sources={scheme,text:this.#layout.text,outline:this.
outline,siblings:this.siblings,resolve:this.resolve.bind(this)};return new DefinitionSearch(sources,{path,outline})});#schemeOf(path){let language=languageOf(path);return language&&this.#scheme(language.
modules)}},codebases=new WeakMap;function codebaseOf(tree){let codebase=codebases.get(tree)??new Codebase(tree);return codebases.set(tree,codebase),codebase}function remember(known,parts,compute){let key=JSON.
stringify(parts),value=known.get(key)??compute();return known.set(key,value),value}function openSources(snapshot,mayShow){return{repository:snapshot.repository,head:codebaseOf(snapshot.new),base:codebaseOf(snapshot.old),mayShow,lines:memoize(async path=>{let text=await snapshot.new.
text(path);return text===void 0?void 0:splitLines(text)})}}import{posix as posix3}from"node:path";var TEST_FOLDERS=["test","tests","__tests__","spec"],SOURCE_FOLDER=/^(src|lib|app|main)$/,TEST_AFFIX=/^test_|[._-](tests?|spec|unittest)$|(?<=[a-z\d])(Tests?|IT)$/,CASE_START=/^\s*(?:(?:it|test|testWidgets|specify|TEST\w*)\b[.( ]|(?:\w+ )*(?:def|func|fn|fun|void|function|Task) )/,
MAX_FILES=2,MAX_CASES=2,MAX_CASE_LINES=25;async function relatedTests(edit,sources){let{path}=edit.file;if(!edit.outline||isTest(path)||!isCode(path))return[];let touched=touchedDefinitions(edit),patterns=touched.
filter(({name})=>!touched.some(({owner})=>owner===name)).map(({name})=>wordPattern(name)),excerpts=(await findTestFiles(path,sources)).map(async test=>{let lines=await sources.lines(test)??[],cases=lines.
flatMap((text,index)=>{let ranges=patterns.some(pattern=>pattern.test(text))?caseAround(lines,index+1):void 0;return ranges?[ranges]:[]}),shown=uniqueBy(cases,([first])=>`${first?.line}`).slice(0,MAX_CASES);
return[[],...shown].map(ranges=>({path:test,why:"tests",ranges}))});return(await Promise.all(excerpts)).flat()}async function findTestFiles(path,sources){let names=[posix3.parse(path).name,moduleName(
path)],found=testFoldersFor(path).map(async folder=>[...(await sources.head.tree.children(folder)).keys()].filter(name=>names.includes(posix3.parse(name).name.replace(TEST_AFFIX,""))).map(name=>posix3.
join(folder,name)).filter(test=>isTest(test)&&familyOf(path).includes(posix3.extname(test))&&sources.mayShow(test)));return(await Promise.all(found)).flat().slice(0,MAX_FILES)}function testFoldersFor(path){
let parts=path.split("/").slice(0,-1),folders=[parts];for(let depth=parts.length;depth>=0;depth--){let[above,below2]=[parts.slice(0,depth),parts.slice(depth)];for(let tests of TEST_FOLDERS)folders.push(
[...above,tests,...below2],[...above,tests,...below2.slice(1)]),SOURCE_FOLDER.test(below2[0]??"")&&folders.push([...above,tests,"unit",...below2.slice(1)],[...above,tests])}return[...new Set(folders.map(
folder=>folder.join("/")))]}function caseAround(lines,line){let indentOf=(text="")=>/^\s*\{?$/.test(text)?Number.POSITIVE_INFINITY:text.search(/\S/),start=lines.slice(0,line).findLastIndex(text=>CASE_START.
test(text));if(start<0)return;let indent=indentOf(lines[start]),after=lines.findIndex((text,index)=>index>start&&indentOf(text)<=indent),isCloser=/^\s*([})]|end\b)/.test(lines[after]??""),whole={line:start+
1,endLine:after<0?lines.length:after+Number(isCloser)};if(!(line>whole.endLine))return whole.endLine-start<=MAX_CASE_LINES?[whole]:[lineAt(whole.line),widen(lineAt(line),5,whole)]}var FIRST_CALLERS=3,LATER_LOOKUPS=20;async function showChange(pieces,snapshot,{budget,mayShow}){let selection;if(snapshot&&budget>0){let sources=openSources(snapshot,mayShow),edits=await readEdits(pieces,
sources);selection=new Selection(edits,sources,budget);for await(let{excerpts,share}of rankContext(edits,sources))if(await selection.offer(excerpts,share),selection.isSpent)break}return{changed:pieces.
map(({file,hunks})=>({file,listing:selection?.listChanged(file.path)??listHunks(hunks)})),related:selection?.listRelated()??[]}}async function*rankContext(edits,sources){let code=edits.filter(edit=>!isTest(
edit.file.path)&&!changesOnlyComments(edit)),others=edits.filter(edit=>!code.includes(edit)),declare=found=>Promise.all(found.map(each=>declarationOf(each,sources))),near=takeTurns([...code,...others].
map(edit=>[...surroundings(edit,NEAR),...usedImports(edit)]));yield{excerpts:near,share:.6};let contracts=await brokenContracts(edits,sources),[callers,used]=await Promise.all([searchMentions(contracts,
sources).then(mentions=>findCallers(mentions,edits,sources)),lookUp(code.map(usesInChange),sources)]),declarations=await declare(used);yield{excerpts:takeTurns(callers.map(each=>each.slice(0,FIRST_CALLERS))),
share:.4},yield{excerpts:declarations,share:.7},yield{excerpts:near},yield{excerpts:takeTurns(code.map(edit=>surroundings(edit,FAR))),share:.6},yield{excerpts:takeTurns(await Promise.all(code.map(edit=>relatedTests(
edit,sources)))),share:.4},yield{excerpts:[...takeTurns(callers),...declarations,...code.flatMap(smallFile)]};let altered=code.flatMap(alteredFunctions).map(contract=>({contract,paths:[contract.path],
truncated:!1}));yield{excerpts:(await findCallers(altered,edits,sources)).flatMap(each=>each.slice(0,2))};let nearby=[...code.map(edit=>usesAround(edit,NEAR.window)),...others.map(usesInChange)];yield{
excerpts:await declare(await lookUp(nearby,sources,LATER_LOOKUPS))};let signatures=await Promise.all(used.map(found=>usesInSignature(found,sources))),types=await lookUp(signatures,sources,LATER_LOOKUPS);
yield{excerpts:await declare(types.filter(({definition})=>["type","class"].includes(definition.kind)))}}var RESULT_LENGTH=12e3,ROW_LENGTH=2e3;function capRows(rows,advise){let shown=[],room=RESULT_LENGTH;for(let whole of rows){let row=truncate(whole,ROW_LENGTH);if(room-=row.length+1,room<0)return[...shown,
`[Cut here. ${advise(shown.length)}]`].join(`
`);shown.push(row)}return shown.join(`
`)}function listMatches(matches){return matches.flatMap(({path,line,text},index)=>[...matches[index-1]?.path===path?[]:[showPath(path)],listRow(unchangedRow(text,line))])}function showPath(path){return printable(
path).replaceAll(`
`,"\\n")}var findSymbolInput=object({name:string().max(200)}),MOST_MATCHES=400,MOST_PARSED_FILES=30,MOST_DEFINITIONS=5,DOC_LINES=10,DEFINITION_LINES=40,IDENTIFIER=/^[\p{L}\p{N}_$]+[?!]?$/u,KEYWORDS="class|cons\
t|def|enum|fn|fun|func|function|interface|let|module|record|struct|trait|type|var",NARROW="For more, use search with a glob.";async function findSymbol(scope,input){let parts=input.name.trim().replace(
/\(\)$/,"").split(/\.|::|->|#/),[name="",owner]=parts.toReversed();if(!IDENTIFIER.test(name))throw new ToolError("Give one name, such as total or Cart.total. For other text, use search.");let{matches,
truncated}=await findMentions(scope,name);if(matches.length===0&&!truncated)return`${name} is not in the files that can be read at the head. It may come from a dependency.`;let tree=scope.snapshot.new,
outlines=await outlineLikeliest(tree,matches,name),all=[...outlines].flatMap(([path,outline])=>(outline?.definitions??[]).filter(each=>each.name===name).map(each=>({...each,path}))),owned=all.filter(each=>owner!==
void 0&&each.owner===owner),definitions=(owned.length>0?owned:all).slice(0,MOST_DEFINITIONS),rest=matches.filter(({path,line})=>!definitions.some(each=>each.path===path&&contains(shownPartOf(each),line))),
isUse=({path,line})=>outlines.get(path)?.references.some(each=>each.name===name&&each.line===line)??!1,rows=[...(await Promise.all(definitions.map(each=>listDefinition(tree,each)))).flat(),...definitions.
length===0?["The parser confirmed no definition."]:[],...listSection("Uses of the name:",rest.filter(isUse)),...listSection("Other lines with the name:",rest.filter(match=>!isUse(match))),...truncated?
[`[The search stopped early. ${NARROW}]`]:[]];return capRows(rows,()=>NARROW)}async function findMentions({snapshot,mayShow},name){let find=(term,regex)=>searchTree(snapshot.repository,snapshot.new,{terms:[
term],regex,wholeWord:!0,accept:mayShow,limit:MOST_MATCHES}),mentions=await find(name,!1);if(!mentions.truncated)return mentions;let both=[...(await find(declarationOf2(name),!0)).matches,...mentions.
matches];return{matches:[...new Map(both.map(match=>[`${match.line} ${match.path}`,match])).values()],truncated:!0}}function declarationOf2(name){return`(${KEYWORDS}) +([(][^)]*[)] *)?${name.replaceAll(
/[$?]/g,"[$&]")}`}async function outlineLikeliest(tree,matches,name){let declaration=new RegExp(declarationOf2(name)),ranked=[...matches.filter(({text})=>declaration.test(text)),...matches],paths=[...new Set(
ranked.map(({path})=>path))].slice(0,MOST_PARSED_FILES),codebase=codebaseOf(tree);return new Map(await Promise.all(paths.map(async path=>[path,await codebase.outline(path)])))}function shownPartOf({docLine,
line,endLine}){return{line:Math.max(docLine,line-DOC_LINES),endLine:Math.min(endLine,line+DEFINITION_LINES-1)}}async function listDefinition(tree,definition){let{path,line,endLine,owner}=definition,lines=splitLines(
await tree.text(path)??"");return[`Defined in ${showPath(path)}${owner?`, in ${owner}`:""}, lines ${line}-${endLine}:`,...listLines(lines,[shownPartOf(definition)]).split(`
`)]}function listSection(heading,matches){return matches.length===0?[]:["",heading,...listMatches(matches)]}import{posix as posix4}from"node:path";function normalizePath(written){let path=posix4.normalize(written).replace(/(?<=.)\/$/,""),names=path.split("/");if(names[0]===""||names[0]===".."||path.includes("\0"))throw new ToolError(`${written} \
is outside the repository. Give a path from its root, such as src/a.ts.`);if(names.some(name=>name.toLowerCase()===".git"))throw new ToolError(".git cannot be read.");return path}function requireShown(path,mayShow){
if(!mayShow(path))throw new ToolError(`The team keeps ${path} out of reviews. Go on without it.`)}async function requireFile(tree,path,mayShow){requireShown(path,mayShow);let names=path.split("/");for(let count=1;count<=
names.length;count++){let step=names.slice(0,count).join("/"),kind=(await tree.entry(step))?.kind;if(kind==="symlink")throw new ToolError(`${step} is a symbolic link, and links are not followed.`);if(kind===
"submodule")throw new ToolError(`${step} is a submodule, whose files are not here.`);if(kind===void 0)break;if(step===path){if(kind==="file")return;throw new ToolError(`${path} is a folder. Use list_f\
iles with the glob ${path}/*.`)}}let advice=suggestPath(path,(await tree.list("")).filter(mayShow))??"Look for it with list_files.";throw new ToolError(`There is no file ${path}. ${advice}`)}function suggestPath(path,known){
let{dir,base}=posix4.parse(path),namesakes=known.filter(other=>posix4.basename(other)===base);if(namesakes.length>0)return`Did you mean ${listSome(namesakes)}?`;let siblings=known.map(other=>posix4.parse(
other)).filter(other=>other.dir===dir),guess=nearest(base,siblings.map(sibling=>sibling.base));return guess&&`Did you mean ${posix4.join(dir,guess)}?`}function pathAtBase(path,files){return files.find(
file=>file.path===path)?.oldPath??path}var SUBJECT_LENGTH2=200,historyInput=object({path:string().min(1)});async function listHistory({snapshot,files,mayShow},subject,input){let asked=normalizePath(input.path);if(requireShown(asked,mayShow),
files.some(file=>file.path===asked&&file.status==="added"))return`${showPath(asked)} is new in this change.`;let path=pathAtBase(asked,files);await requireFile(snapshot.old,path,mayShow);let{commits,isPartial}=await subject.
history(path);return[`The latest commits to ${showPath(path)} before this change:`,...commits.map(({id,date,subject:text})=>`${id.slice(0,7)} ${date} ${truncate(text,SUBJECT_LENGTH2)}`),...isPartial?[
"[Older history is not available.]"]:[]].join(`
`)}var import_picomatch=__toESM(require_picomatch(),1);var MOST_WILDCARDS=5;function parseGlob(written){let glob2=normalizePath(written);if(glob2===".")return{folder:"",matches:()=>!0};if((glob2.match(/\*+|\{/g)?.length??0)>MOST_WILDCARDS)throw new ToolError(
`A glob may have ${MOST_WILDCARDS} wildcards at most. Use a simpler one.`);let isRooted=written.includes("/"),escaped=glob2.replaceAll(/[()|+]/g,"\\$&"),options={dot:!0,nonegate:!0,noextglob:!0,windows:!1},
isMatch=(0,import_picomatch.default)(isRooted?escaped:`**/${escaped}`,options),folders=glob2.split("/").slice(0,-1),firstWild=folders.findIndex(name=>/[*?[{\\]/.test(name));return{folder:(firstWild<0?
folders:folders.slice(0,firstWild)).join("/"),matches:path=>path===glob2||path.startsWith(`${glob2}/`)||isMatch(path)}}var listFilesInput=object({glob:string().max(300)});async function listFiles({snapshot,mayShow},{glob:glob2}){let{folder,matches}=parseGlob(glob2),paths=(await snapshot.new.list(folder)).filter(path=>matches(
path)&&mayShow(path));return paths.length===0?"No file matches. `*` stays in one folder, and `**` crosses folders.":capRows(paths.map(showPath),next=>`Narrow the glob to see ${plural(paths.length-next,
"more file")}.`)}var readDiffInput=object({path:string().min(1)}),NO_LINES={text:"There are no changed lines to show.",symlink:"It is a symbolic link, and links are not followed.",binary:"It is binary.",submodule:"It \
is a submodule, whose files are not here.",oversized:"It is too large to show."};function readDiff({files,mayShow,snapshot},input){let path=normalizePath(input.path);requireShown(path,mayShow);let shown=files.
filter(file2=>mayShow(file2.path)),file=shown.find(each=>each.path===path)??shown.find(each=>each.oldPath===path);if(!file){let paths=shown.map(each=>each.path),advice=suggestPath(path,paths)??`It has\
 ${listSome(paths,20)}.`;throw new ToolError(`${path} is not in the change. ${advice}`)}let origin=file.status==="renamed"?` from ${showPath(file.oldPath)}`:"",heading=`${showPath(file.path)}, ${file.
status}${origin}`;if(file.content!=="text"||file.hunks.length===0)return`${heading}. ${NO_LINES[file.content]}`;let rows=listHunks(file.hunks).split(`
`),lines=file.hunks.flatMap(hunk=>hunk.lines);return capRows([heading,...rows],next=>{let resume=lines[rows.slice(0,next-1).filter(row=>/^\d/.test(row)).length];return snapshot&&resume?`For the rest, \
use read_file from line ${resume.newLine} of the head or ${resume.oldLine} of the base.`:"The rest cannot be shown."})}var SIDE_NAMES=new Map([["old","base"],["left","base"],["new","head"],["right","head"]]),side=preprocess(value=>{let name=String(value).toLowerCase();return SIDE_NAMES.get(name)??name},_enum(["head","\
base"])),readFileInput=object({path:string().min(1),start_line:int().min(0).nullish(),end_line:int().min(1).nullish(),side:side.nullish()});async function readFile(scope,input){let{path,text}=await readSide(
scope,normalizePath(input.path),input.side==="base"),lines=splitLines(text),heading=`${showPath(path)} at the ${input.side??"head"}, ${plural(lines.length,"line")}`;if(lines.length===0)return heading;
let line=input.start_line||1,endLine=input.end_line??lines.length;if(line>lines.length)throw new ToolError(`${path} has ${plural(lines.length,"line")}. Give a start_line within them.`);if(endLine<line)
throw new ToolError(`end_line is a line number, so it must be ${line} or more.`);let rows=listLines(lines,[{line,endLine}]).split(`
`);return capRows([heading,...rows],next=>`For the rest, call again with start_line ${Number.parseInt(rows[next-2]??"",10)+1}.`)}async function readSide({snapshot,files,mayShow},asked,isBase){requireShown(
asked,mayShow);let tree=isBase?snapshot.old:snapshot.new,path=isBase?pathAtBase(asked,files):asked,change=files.find(file=>file.oldPath===path);if(change&&!await tree.entry(path))throw new ToolError(`\
The change ${change.status} ${path}. Read it with side "${isBase?"head":"base"}".`);await requireFile(tree,path,mayShow);let text=await tree.text(path);if(text===void 0)throw new ToolError(`${path} is\
 binary or too large to read. Go on without it.`);return{path,text}}var MOST_MATCHES2=100,NARROW2="Narrow the query or the glob to see the rest.",searchInput=object({query:string().max(500).regex(/^[^\0\r\n]+$/,"Give one line of text"),glob:string().max(300).nullish()});
async function search({snapshot,mayShow},{query,glob:glob2}){let{folder,matches}=parseGlob(glob2??""),find=regex=>searchTree(snapshot.repository,snapshot.new,{terms:[query],regex,globs:folder===""?[]:
[`${folder}/**`],accept:path=>matches(path)&&mayShow(path),limit:MOST_MATCHES2}),exact=await find(!1);if(exact.matches.length>0||exact.truncated||!/[|\\^$*[]/.test(query))return present(exact);try{return`\
No line has that exact text. As a POSIX extended expression:
${present(await find(!0))}`}catch(error){if(!(error instanceof GitError))throw error;return present(exact)}}function present({matches,truncated}){if(matches.length===0&&!truncated)return"No match in t\
he files that can be read.";let ending=truncated?[`[The search stopped early. ${NARROW2}]`]:[];return capRows([...listMatches(matches),...ending],()=>NARROW2)}function repositoryTools({subject,files,mayShow,prompts}){let tool=(name,input,run)=>defineTool({name,description:prompts(`tools/${name}.md`),input,run}),{snapshot}=subject,diff=tool("read_diff",readDiffInput,
async input=>readDiff({snapshot,files,mayShow},input));if(!snapshot)return[diff];let scope={snapshot,files,mayShow};return[tool("read_file",readFileInput,input=>readFile(scope,input)),tool("search",searchInput,
input=>search(scope,input)),tool("find_symbol",findSymbolInput,input=>findSymbol(scope,input)),tool("list_files",listFilesInput,input=>listFiles(scope,input)),diff,tool("history",historyInput,input=>listHistory(
scope,subject,input))]}function describeFile(file,omission){let notes=[file.status==="renamed"?`renamed from ${showPath2(file.oldPath)}`:file.status,file.content==="symlink"&&"a symbolic link",file.modeChange&&`mode ${file.
modeChange.from} to ${file.modeChange.to}`,omission?`not shown: ${omission.reason}`:`+${linesOf(file,"added").length} -${linesOf(file,"removed").length}`];return`${showPath2(file.path)} (${notes.filter(
Boolean).join(", ")})`}function showPath2(path){return new RegExp("\\p{Cc}","u").test(path)?JSON.stringify(path):path}var MOST_KNOWN=50,LONGEST_DESCRIPTION=8e3,LONGEST_FILE_LIST=6e4;async function prepareBriefing({subject,change,known,edited},{settings,log:log2,trace}){let paths=readableFiles(change).map(({oldPath})=>oldPath),
[prompts,issues,fixes]=await Promise.all([loadPrompts(subject.trusted,settings.configDir,log2),subject.linkedIssues(),findRecentFixes(subject,paths)]),{isExcluded}=change,fenceAll=texts=>texts.map(fence).
join(`

`);return{prompts,tools:repositoryTools({subject,files:change.files,mayShow:path=>!isExcluded(path),prompts}),system:prompts("system.md",{language:settings.language}),overview:prompts("overview.md",{date:new Date().
toISOString().slice(0,10),instructions:settings.instructions,description:fence(truncate(`${subject.title}

${subject.description}`.trim(),LONGEST_DESCRIPTION)),issues:fenceAll(issues.map(({reference,title,body})=>`${reference}: ${title}

${body}`)),files:fence(listFiles2(change,Math.min(LONGEST_FILE_LIST,factsOf(settings.model,settings).window/4)))}),async present(pieces,budget){let shown=pieces.map(({file})=>file.path),mayShow=path=>!isExcluded(
path)&&!isLockFile(path)&&!isGeneratedPath(path),[{changed,related},checklists]=await Promise.all([showChange([...pieces],subject.snapshot,{budget,mayShow}),pickChecklists(subject.snapshot?.new??subject.
trusted,shown)]),applying=change.rules.filter(set=>shown.some(path=>set.appliesTo(path))),history=fixes.filter(({path})=>pieces.some(({file})=>file.oldPath===path)).map(fix=>`${showPath2(fix.path)}: ${fix.
date} ${fix.subject}`),listHere=(findings,show)=>{let here=findings.filter(({file})=>shown.includes(file)).slice(0,MOST_KNOWN);return here.length>0?fence(here.map(show).join(`
`)):""};return trace.record({type:"context",changed:shown,related:related.map(({path})=>path),rules:applying.map(({source})=>source)}),{text:prompts("change.md",{known:listHere(known,({file,line,title,
closure})=>`${showPath2(file)}:${line} ${title}${closure?" (closed)":""}`),edited:listHere(edited,({file,title,description})=>`${showPath2(file)}: ${title}
  ${description}`),rules:applying.map(showRules).join(`

`),checklists:checklists.map(name=>prompts(name)).join(`

`).trim(),history:history.length>0?fence(history.join(`
`)):"",diff:fenceAll(changed.map(({file,listing})=>`${describeFile(file)}
${listing}`)),related:fenceAll(related.map(({path,why,listing})=>`${showPath2(path)} (${why.join("; ")})
${listing}`))}),hasRules:applying.length>0}}}}function showRules({source,scope,text}){return`<rules from=${JSON.stringify(source)}${scope?` for=${JSON.stringify(scope)}`:""}>
${text}
</rules>`}function listFiles2({files,omissions},longest){let room=longest,lines=files.map(file=>describeFile(file,omissions.get(file))).filter(line=>(room-=line.length,room>=0));return lines.length<files.
length&&lines.push(`\u22EF ${plural(files.length-lines.length,"more file")}`),lines.join(`
`)}function sizeOf(pieces){return sum(pieces,({file,hunks})=>file.path.length+sum(hunks,sizeOfHunk))}function batchFiles(files,size){let pieces=files.map(file=>({file,key:relationKey(file.path)})).sort((a,b)=>+(a.
key>b.key)-+(a.key<b.key)).flatMap(({file})=>splitPiece({file,hunks:file.hunks},size));return pack(pieces,piece=>sizeOf([piece]),size,40)}function halve(batch){let[only]=batch;if(!only)return;if(batch.
length>1)return halves(batch);let[hunk]=only.hunks;return!hunk||only.hunks.length===1&&changedLines(hunk.lines).length<2?void 0:(only.hunks.length>1?halves(only.hunks):halveHunk(hunk).map(half=>[half])).
map(hunks=>[{file:only.file,hunks}])}function halveHunk({lines}){let changed=lines.flatMap(({kind},index)=>kind==="context"?[]:[index]),at=changed[Math.floor(changed.length/2)];return[{lines:lines.slice(
0,at)},{lines:lines.slice(at)}]}function splitPiece(piece,size){if(sizeOf([piece])<=size)return[piece];let hunks=piece.hunks.flatMap(hunk=>pack(hunk.lines,sizeOfLine,size).map(lines=>({lines}))).filter(
({lines})=>changedLines(lines).length>0);return pack(hunks,sizeOfHunk,size).map(group=>({file:piece.file,hunks:group}))}function relationKey(path){return path.replaceAll(/(^|\/)(src|main|lib|tests?|__tests__|spec)(?=\/)/g,
"").replace(/^\/|test_/g,"")}function pack(items,weigh,size,most=1/0){let groups=[],used=0;for(let item of items){let group=groups.at(-1);used+=weigh(item),group&&used<=size&&group.length<most?group.push(
item):(groups.push([item]),used=weigh(item))}return groups}function halves(items){let middle=Math.ceil(items.length/2);return[items.slice(0,middle),items.slice(middle)]}function changedLines(lines){return lines.
filter(({kind})=>kind!=="context")}function sizeOfHunk({lines}){return sum(lines,sizeOfLine)}function sizeOfLine({text}){return Buffer.byteLength(text)+8}function sum(items,weigh){return items.reduce(
(total,item)=>total+weigh(item),0)}var DIFF_TOKENS=24e3,BASE_CONTEXT_TOKENS=6e3,TIERS=["complex","moderate","trivial"];function scheduleBatches(files,settings,tiers){let fifth=factsOf(settings.model,settings).window/5;return TIERS.flatMap(
tier=>{let members=files.filter(file=>(tiers?.get(file)??"moderate")===tier);return batchFiles(members,Math.min(DIFF_TOKENS,fifth)*BYTES_A_TOKEN).map(pieces=>{let quick=tier==="trivial"&&settings.depth!==
"thorough",wanted=Math.min(BASE_CONTEXT_TOKENS+2*sizeOf(pieces)/BYTES_A_TOKEN,settings.maxContextTokens,fifth);return{pieces,quick,contextTokens:quick?0:Math.floor(wanted)}})})}var import_picomatch3=__toESM(require_picomatch(),1);import{stat as stat2}from"node:fs/promises";import{isAbsolute as isAbsolute2,posix as posix6,resolve as resolve3}from"node:path";import{readdir,readdirSync,realpath,realpathSync,stat,statSync}from"fs";import{isAbsolute,posix as posix5,resolve as resolve2}from"path";import{fileURLToPath}from"url";import{createRequire}from"module";import{basename,dirname,normalize,relative,resolve,sep}from"path";import*as nativeFs from"fs";var __require=createRequire(import.meta.url);function cleanPath(path){let normalized=normalize(
path);return normalized.length>1&&normalized[normalized.length-1]===sep&&(normalized=normalized.substring(0,normalized.length-1)),normalized}var SLASHES_REGEX=/[\\/]/g;function convertSlashes(path,separator){
return path.replace(SLASHES_REGEX,separator)}var WINDOWS_ROOT_DIR_REGEX=/^[a-z]:[\\/]$/i;function isRootDirectory(path){return path==="/"||WINDOWS_ROOT_DIR_REGEX.test(path)}function normalizePath2(path,options){
let{resolvePaths,normalizePath:normalizePath$1,pathSeparator}=options,pathNeedsCleaning=process.platform==="win32"&&path.includes("/")||path.startsWith(".");if(resolvePaths&&(path=resolve(path)),(normalizePath$1||
pathNeedsCleaning)&&(path=cleanPath(path)),path===".")return"";let needsSeperator=path[path.length-1]!==pathSeparator;return convertSlashes(needsSeperator?path+pathSeparator:path,pathSeparator)}function joinPathWithBasePath(filename,directoryPath){
return directoryPath+filename}function joinPathWithRelativePath(root,options){return function(filename,directoryPath){return directoryPath.startsWith(root)?directoryPath.slice(root.length)+filename:convertSlashes(
relative(root,directoryPath),options.pathSeparator)+options.pathSeparator+filename}}function joinPath(filename){return filename}function joinDirectoryPath(filename,directoryPath,separator){return directoryPath+
filename+separator}function build$7(root,options){let{relativePaths,includeBasePath}=options;return relativePaths&&root?joinPathWithRelativePath(root,options):includeBasePath?joinPathWithBasePath:joinPath}
function pushDirectoryWithRelativePath(root){return function(directoryPath,paths){paths.push(directoryPath.substring(root.length)||".")}}function pushDirectoryFilterWithRelativePath(root){return function(directoryPath,paths,filters){
let relativePath=directoryPath.substring(root.length)||".";filters.every(filter=>filter(relativePath,!0))&&paths.push(relativePath)}}var pushDirectory=(directoryPath,paths)=>{paths.push(directoryPath||
".")},pushDirectoryFilter=(directoryPath,paths,filters)=>{let path=directoryPath||".";filters.every(filter=>filter(path,!0))&&paths.push(path)},empty$2=()=>{};function build$6(root,options){let{includeDirs,
filters,relativePaths}=options;return includeDirs?relativePaths?filters&&filters.length?pushDirectoryFilterWithRelativePath(root):pushDirectoryWithRelativePath(root):filters&&filters.length?pushDirectoryFilter:
pushDirectory:empty$2}var pushFileFilterAndCount=(filename,_paths,counts,filters)=>{filters.every(filter=>filter(filename,!1))&&counts.files++},pushFileFilter=(filename,paths,_counts,filters)=>{filters.
every(filter=>filter(filename,!1))&&paths.push(filename)},pushFileCount=(_filename,_paths,counts,_filters)=>{counts.files++},pushFile=(filename,paths)=>{paths.push(filename)},empty$1=()=>{};function build$5(options){
let{excludeFiles,filters,onlyCounts}=options;return excludeFiles?empty$1:filters&&filters.length?onlyCounts?pushFileFilterAndCount:pushFileFilter:onlyCounts?pushFileCount:pushFile}var getArray=paths=>paths,
getArrayGroup=()=>[""].slice(0,0);function build$4(options){return options.group?getArrayGroup:getArray}var groupFiles=(groups,directory,files)=>{groups.push({directory,files,dir:directory})},empty=()=>{};
function build$3(options){return options.group?groupFiles:empty}var resolveSymlinksAsync=function(path,state,callback$1){let{queue,fs,options:{suppressErrors}}=state;queue.enqueue(),fs.realpath(path,(error,resolvedPath)=>{
if(error)return queue.dequeue(suppressErrors?null:error,state);fs.stat(resolvedPath,(error$1,stat3)=>{if(error$1)return queue.dequeue(suppressErrors?null:error$1,state);if(stat3.isDirectory()&&isRecursive(
path,resolvedPath,state))return queue.dequeue(null,state);callback$1(stat3,resolvedPath),queue.dequeue(null,state)})})},resolveSymlinks=function(path,state,callback$1){let{queue,fs,options:{suppressErrors}}=state;
queue.enqueue();try{let resolvedPath=fs.realpathSync(path),stat3=fs.statSync(resolvedPath);if(stat3.isDirectory()&&isRecursive(path,resolvedPath,state))return;callback$1(stat3,resolvedPath)}catch(e){if(!suppressErrors)
throw e}};function build$2(options,isSynchronous){return!options.resolveSymlinks||options.excludeSymlinks?null:isSynchronous?resolveSymlinks:resolveSymlinksAsync}function isRecursive(path,resolved,state){
if(state.options.useRealPaths)return isRecursiveUsingRealPaths(resolved,state);let parent=dirname(path),depth=1;for(;parent!==state.root&&depth<2;){let resolvedPath=state.symlinks.get(parent);!!resolvedPath&&
(resolvedPath===resolved||resolvedPath.startsWith(resolved)||resolved.startsWith(resolvedPath))?depth++:parent=dirname(parent)}return state.symlinks.set(path,resolved),depth>1}function isRecursiveUsingRealPaths(resolved,state){
return state.visited.includes(resolved+state.options.pathSeparator)}var onlyCountsSync=state=>state.counts,groupsSync=state=>state.groups,defaultSync=state=>state.paths,limitFilesSync=state=>state.paths.
slice(0,state.options.maxFiles),onlyCountsAsync=(state,error,callback$1)=>(report(error,callback$1,state.counts,state.options.suppressErrors),null),defaultAsync=(state,error,callback$1)=>(report(error,
callback$1,state.paths,state.options.suppressErrors),null),limitFilesAsync=(state,error,callback$1)=>(report(error,callback$1,state.paths.slice(0,state.options.maxFiles),state.options.suppressErrors),
null),groupsAsync=(state,error,callback$1)=>(report(error,callback$1,state.groups,state.options.suppressErrors),null);function report(error,callback$1,output,suppressErrors){callback$1(error&&!suppressErrors?
error:null,output)}function build$1(options,isSynchronous){let{onlyCounts,group,maxFiles}=options;return onlyCounts?isSynchronous?onlyCountsSync:onlyCountsAsync:group?isSynchronous?groupsSync:groupsAsync:
maxFiles?isSynchronous?limitFilesSync:limitFilesAsync:isSynchronous?defaultSync:defaultAsync}var readdirOpts={withFileTypes:!0},walkAsync=(state,crawlPath,directoryPath,currentDepth,callback$1)=>{if(state.
queue.enqueue(),currentDepth<0)return state.queue.dequeue(null,state);let{fs}=state;state.visited.push(crawlPath),state.counts.directories++,fs.readdir(crawlPath||".",readdirOpts,(error,entries=[])=>{
callback$1(entries,directoryPath,currentDepth),state.queue.dequeue(state.options.suppressErrors?null:error,state)})},walkSync=(state,crawlPath,directoryPath,currentDepth,callback$1)=>{let{fs}=state;if(currentDepth<
0)return;state.visited.push(crawlPath),state.counts.directories++;let entries=[];try{entries=fs.readdirSync(crawlPath||".",readdirOpts)}catch(e){if(!state.options.suppressErrors)throw e}callback$1(entries,
directoryPath,currentDepth)};function build(isSynchronous){return isSynchronous?walkSync:walkAsync}var Queue=class{count=0;constructor(onQueueEmpty){this.onQueueEmpty=onQueueEmpty}enqueue(){return this.
count++,this.count}dequeue(error,output){this.onQueueEmpty&&(--this.count<=0||error)&&(this.onQueueEmpty(error,output),error&&(output.controller.abort(),this.onQueueEmpty=void 0))}},Counter=class{_files=0;_directories=0;set files(num){
this._files=num}get files(){return this._files}set directories(num){this._directories=num}get directories(){return this._directories}get dirs(){return this._directories}},Aborter=class{aborted=!1;abort(){
this.aborted=!0}},Walker=class{root;isSynchronous;state;joinPath;pushDirectory;pushFile;getArray;groupFiles;resolveSymlink;walkDirectory;callbackInvoker;constructor(root,options,callback$1){this.isSynchronous=
!callback$1,this.callbackInvoker=build$1(options,this.isSynchronous),this.root=normalizePath2(root,options),this.state={root:isRootDirectory(this.root)?this.root:this.root.slice(0,-1),paths:[""].slice(
0,0),groups:[],counts:new Counter,options,queue:new Queue((error,state)=>this.callbackInvoker(state,error,callback$1)),symlinks:new Map,visited:[""].slice(0,0),controller:new Aborter,fs:options.fs||nativeFs},
this.joinPath=build$7(this.root,options),this.pushDirectory=build$6(this.root,options),this.pushFile=build$5(options),this.getArray=build$4(options),this.groupFiles=build$3(options),this.resolveSymlink=
build$2(options,this.isSynchronous),this.walkDirectory=build(this.isSynchronous)}start(){return this.pushDirectory(this.root,this.state.paths,this.state.options.filters),this.walkDirectory(this.state,
this.root,this.root,this.state.options.maxDepth,this.walk),this.isSynchronous?this.callbackInvoker(this.state,null):null}walk=(entries,directoryPath,depth)=>{let{paths,options:{filters,resolveSymlinks:resolveSymlinks$1,
excludeSymlinks,exclude,maxFiles,signal,useRealPaths,pathSeparator},controller}=this.state;if(controller.aborted||signal&&signal.aborted||maxFiles&&paths.length>maxFiles)return;let files=this.getArray(
this.state.paths);for(let i=0;i<entries.length;++i){let entry=entries[i];if(entry.isFile()||entry.isSymbolicLink()&&!resolveSymlinks$1&&!excludeSymlinks){let filename=this.joinPath(entry.name,directoryPath);
this.pushFile(filename,files,this.state.counts,filters)}else if(entry.isDirectory()){let path=joinDirectoryPath(entry.name,directoryPath,this.state.options.pathSeparator);if(exclude&&exclude(entry.name,
path))continue;this.pushDirectory(path,paths,filters),this.walkDirectory(this.state,path,path,depth-1,this.walk)}else if(this.resolveSymlink&&entry.isSymbolicLink()){let path=joinPathWithBasePath(entry.
name,directoryPath);this.resolveSymlink(path,this.state,(stat3,resolvedPath)=>{if(stat3.isDirectory()){if(resolvedPath=normalizePath2(resolvedPath,this.state.options),exclude&&exclude(entry.name,useRealPaths?
resolvedPath:path+pathSeparator))return;this.walkDirectory(this.state,resolvedPath,useRealPaths?resolvedPath:path+pathSeparator,depth-1,this.walk)}else{resolvedPath=useRealPaths?resolvedPath:path;let filename=basename(
resolvedPath),directoryPath$1=normalizePath2(dirname(resolvedPath),this.state.options);resolvedPath=this.joinPath(filename,directoryPath$1),this.pushFile(resolvedPath,files,this.state.counts,filters)}})}}
this.groupFiles(this.state.groups,directoryPath,files)}};function promise(root,options){return new Promise((resolve$1,reject)=>{callback(root,options,(err,output)=>{if(err)return reject(err);resolve$1(
output)})})}function callback(root,options,callback$1){new Walker(root,options,callback$1).start()}function sync(root,options){return new Walker(root,options).start()}var APIBuilder=class{constructor(root,options){
this.root=root,this.options=options}withPromise(){return promise(this.root,this.options)}withCallback(cb){callback(this.root,this.options,cb)}sync(){return sync(this.root,this.options)}},pm=null;try{__require.
resolve("picomatch"),pm=__require("picomatch")}catch{}var Builder=class{globCache={};options={maxDepth:1/0,suppressErrors:!0,pathSeparator:sep,filters:[]};globFunction;constructor(options){this.options=
{...this.options,...options},this.globFunction=this.options.globFunction}group(){return this.options.group=!0,this}withPathSeparator(separator){return this.options.pathSeparator=separator,this}withBasePath(){
return this.options.includeBasePath=!0,this}withRelativePaths(){return this.options.relativePaths=!0,this}withDirs(){return this.options.includeDirs=!0,this}withMaxDepth(depth){return this.options.maxDepth=
depth,this}withMaxFiles(limit){return this.options.maxFiles=limit,this}withFullPaths(){return this.options.resolvePaths=!0,this.options.includeBasePath=!0,this}withErrors(){return this.options.suppressErrors=
!1,this}withSymlinks({resolvePaths=!0}={}){return this.options.resolveSymlinks=!0,this.options.useRealPaths=resolvePaths,this.withFullPaths()}withAbortSignal(signal){return this.options.signal=signal,
this}normalize(){return this.options.normalizePath=!0,this}filter(predicate){return this.options.filters.push(predicate),this}onlyDirs(){return this.options.excludeFiles=!0,this.options.includeDirs=!0,
this}exclude(predicate){return this.options.exclude=predicate,this}onlyCounts(){return this.options.onlyCounts=!0,this}crawl(root){return new APIBuilder(root||".",this.options)}withGlobFunction(fn){return this.
globFunction=fn,this}crawlWithOptions(root,options){return this.options={...this.options,...options},new APIBuilder(root||".",this.options)}glob(...patterns){return this.globFunction?this.globWithOptions(
patterns):this.globWithOptions(patterns,{dot:!0})}globWithOptions(patterns,...options){let globFn=this.globFunction||pm;if(!globFn)throw new Error("Please specify a glob function to use glob matching.");
var isMatch=this.globCache[patterns.join("\0")];return isMatch||(isMatch=globFn(patterns,...options),this.globCache[patterns.join("\0")]=isMatch),this.options.filters.push(path=>isMatch(path)),this}};var import_picomatch2=__toESM(require_picomatch(),1),isReadonlyArray=Array.isArray,BACKSLASHES=/\\/g,DRIVE_RELATIVE_PATH=/^[A-Za-z]:$/,isWin=process.platform==="win32",ONLY_PARENT_DIRECTORIES=/^(\/?\.\.)+$/;
function getPartialMatcher(patterns,options={}){let patternsCount=patterns.length,patternsParts=Array(patternsCount),matchers=Array(patternsCount),i,j;for(i=0;i<patternsCount;i++){let parts=splitPattern(
patterns[i]);patternsParts[i]=parts;let partsCount=parts.length,partMatchers=Array(partsCount);for(j=0;j<partsCount;j++)partMatchers[j]=(0,import_picomatch2.default)(parts[j],options);matchers[i]=partMatchers}
return input=>{let inputParts=input.split("/");if(inputParts[0]===".."&&ONLY_PARENT_DIRECTORIES.test(input))return!0;for(i=0;i<patternsCount;i++){let patternParts=patternsParts[i],matcher=matchers[i],
inputPatternCount=inputParts.length,minParts=Math.min(inputPatternCount,patternParts.length);for(j=0;j<minParts;){let part=patternParts[j];if(part.includes("/"))return!0;if(!matcher[j](inputParts[j]))
break;if(!options.noglobstar&&part==="**")return!0;j++}if(j===inputPatternCount)return!0}return!1}}var WIN32_ROOT_DIR=/^[A-Z]:\/$/i,isRoot=isWin?p=>WIN32_ROOT_DIR.test(p):p=>p==="/";function buildFormat(cwd,root,absolute){
if(cwd===root||root.startsWith(`${cwd}/`)){if(absolute){let start=cwd.length+ +!isRoot(cwd);return(p,isDir)=>p.slice(start,isDir?-1:void 0)||"."}let prefix=root.slice(cwd.length+1);return prefix?(p,isDir)=>{
if(p===".")return prefix;let result=`${prefix}/${p}`;return isDir?result.slice(0,-1):result}:(p,isDir)=>isDir&&p!=="."?p.slice(0,-1):p}return absolute?p=>posix5.relative(cwd,p)||".":p=>posix5.relative(
cwd,`${root}/${p}`)||"."}function buildRelative(cwd,root){if(root.startsWith(`${cwd}/`)){let prefix=root.slice(cwd.length+1);return p=>`${prefix}/${p}`}return p=>{let result=posix5.relative(cwd,`${root}\
/${p}`);return p[p.length-1]==="/"&&result!==""?`${result}/`:result||"."}}function ensureNonDriveRelativePath(path){return path.replace(DRIVE_RELATIVE_PATH,match=>`${match}/`)}var splitPatternOptions={
parts:!0};function splitPattern(path){var _result$parts;let result=import_picomatch2.default.scan(path,splitPatternOptions);return!((_result$parts=result.parts)===null||_result$parts===void 0)&&_result$parts.
length?result.parts:[path]}var ESCAPED_WIN32_BACKSLASHES=/\\(?![()[\]{}!+@])/g;function convertPosixPathToPattern(path){return escapePosixPath(path)}function convertWin32PathToPattern(path){return escapeWin32Path(
path).replace(ESCAPED_WIN32_BACKSLASHES,"/")}var convertPathToPattern=isWin?convertWin32PathToPattern:convertPosixPathToPattern,POSIX_UNESCAPED_GLOB_SYMBOLS=/(?<!\\)([()[\]{}*?|]|^!|[!+@](?=\()|\\(?![()[\]{}!*+?@|]))/g,
WIN32_UNESCAPED_GLOB_SYMBOLS=/(?<!\\)([()[\]{}]|^!|[!+@](?=\())/g,escapePosixPath=path=>path.replace(POSIX_UNESCAPED_GLOB_SYMBOLS,"\\$&"),escapeWin32Path=path=>path.replace(WIN32_UNESCAPED_GLOB_SYMBOLS,
"\\$&"),escapePath=isWin?escapeWin32Path:escapePosixPath;function isDynamicPattern(pattern,options){if(options?.caseSensitiveMatch===!1)return!0;let scan=import_picomatch2.default.scan(pattern);return scan.
isGlob||scan.negated}function log(...tasks){console.log(`[tinyglobby ${new Date().toLocaleTimeString("es")}]`,...tasks)}function ensureStringArray(value){return typeof value=="string"?[value]:value??[]}
var PARENT_DIRECTORY=/^(\/?\.\.)+/,ESCAPING_BACKSLASHES=/\\(?=[()[\]{}!*+?@|])/g;function normalizePattern(pattern,opts,props,isIgnore){var _PARENT_DIRECTORY$exe;let cwd=opts.cwd,result=pattern;pattern[pattern.
length-1]==="/"&&(result=pattern.slice(0,-1)),result[result.length-1]!=="*"&&opts.expandDirectories&&(result+="/**");let escapedCwd=escapePath(cwd);result=isAbsolute(result.replace(ESCAPING_BACKSLASHES,
""))?posix5.relative(escapedCwd,result):posix5.normalize(result);let parentDir=(_PARENT_DIRECTORY$exe=PARENT_DIRECTORY.exec(result))===null||_PARENT_DIRECTORY$exe===void 0?void 0:_PARENT_DIRECTORY$exe[0],
parts=splitPattern(result);if(parentDir){let n=(parentDir.length+1)/3,i=0,cwdParts=escapedCwd.split("/");for(;i<n&&parts[i+n]===cwdParts[cwdParts.length+i-n];)result=result.slice(0,(n-i-1)*3)+result.slice(
(n-i)*3+parts[i+n].length+1)||".",i++;let potentialRoot=posix5.join(cwd,parentDir.slice(i*3));potentialRoot[0]!=="."&&props.root.length>potentialRoot.length&&(props.root=ensureNonDriveRelativePath(potentialRoot),
props.depthOffset=-n+i)}if(!isIgnore&&props.depthOffset>=0){var _props$commonPath;(_props$commonPath=props.commonPath)!==null&&_props$commonPath!==void 0||(props.commonPath=parts);let newCommonPath=[],
length=Math.min(props.commonPath.length,parts.length);for(let i=0;i<length;i++){let part=parts[i];if(part==="**"&&!parts[i+1]){newCommonPath.pop();break}if(i===parts.length-1||part!==props.commonPath[i]||
isDynamicPattern(part))break;newCommonPath.push(part)}props.depthOffset=newCommonPath.length,props.commonPath=newCommonPath,props.root=ensureNonDriveRelativePath(newCommonPath.length>0?posix5.join(cwd,
...newCommonPath):cwd)}return result}function processPatterns(options,patterns,props){let matchPatterns=[],ignorePatterns=[];for(let pattern of options.ignore)pattern&&(pattern[0]!=="!"||pattern[1]===
"(")&&ignorePatterns.push(normalizePattern(pattern,options,props,!0));for(let pattern of patterns)pattern&&(pattern[0]!=="!"||pattern[1]==="("?matchPatterns.push(normalizePattern(pattern,options,props,
!1)):(pattern[1]!=="!"||pattern[2]==="(")&&ignorePatterns.push(normalizePattern(pattern.slice(1),options,props,!0)));return{match:matchPatterns,ignore:ignorePatterns}}function buildCrawler(options,patterns){
let cwd=options.cwd,props={root:cwd,depthOffset:0},processed=processPatterns(options,patterns,props);options.debug&&log("internal processing patterns:",processed);let{absolute,caseSensitiveMatch,debug,
dot,followSymbolicLinks,onlyDirectories}=options,root=props.root.replace(BACKSLASHES,""),matchOptions={dot,nobrace:options.braceExpansion===!1,nocase:!caseSensitiveMatch,noextglob:options.extglob===!1,
noglobstar:options.globstar===!1,posix:!0},matcher=(0,import_picomatch2.default)(processed.match,matchOptions),ignore=(0,import_picomatch2.default)(processed.ignore,matchOptions),partialMatcher=getPartialMatcher(
processed.match,matchOptions),format=buildFormat(cwd,root,absolute),excludeFormatter=absolute?format:buildFormat(cwd,root,!0),excludePredicate=(_,p)=>{let relativePath=excludeFormatter(p,!0);return relativePath!==
"."&&!partialMatcher(relativePath)||ignore(relativePath)},maxDepth;options.deep!==void 0&&(maxDepth=Math.round(options.deep-props.depthOffset));let crawler=new Builder({filters:[debug?(p,isDirectory)=>{
let path=format(p,isDirectory),matches=matcher(path)&&!ignore(path);return matches&&log(`matched ${path}`),matches}:(p,isDirectory)=>{let path=format(p,isDirectory);return matcher(path)&&!ignore(path)}],
exclude:debug?(_,p)=>{let skipped=excludePredicate(_,p);return log(`${skipped?"skipped":"crawling"} ${p}`),skipped}:excludePredicate,fs:options.fs,pathSeparator:"/",relativePaths:!absolute,resolvePaths:absolute,
includeBasePath:absolute,resolveSymlinks:followSymbolicLinks,excludeSymlinks:!followSymbolicLinks,excludeFiles:onlyDirectories,includeDirs:onlyDirectories||!options.onlyFiles,maxDepth,signal:options.signal}).
crawl(root);return options.debug&&log("internal properties:",{...props,root}),[crawler,cwd!==root&&!absolute&&buildRelative(cwd,root)]}function formatPaths(paths,mapper){if(mapper)for(let i=paths.length-
1;i>=0;i--)paths[i]=mapper(paths[i]);return paths}var defaultOptions={caseSensitiveMatch:!0,debug:!!process.env.TINYGLOBBY_DEBUG,expandDirectories:!0,followSymbolicLinks:!0,onlyFiles:!0};function getOptions(options){
let opts=Object.assign({},options);for(let key in defaultOptions)opts[key]===void 0&&Object.assign(opts,{[key]:defaultOptions[key]});return opts.cwd=(opts.cwd instanceof URL?fileURLToPath(opts.cwd):resolve2(
opts.cwd||process.cwd())).replace(BACKSLASHES,"/"),opts.ignore=ensureStringArray(opts.ignore),opts.fs&&(opts.fs={readdir:opts.fs.readdir||readdir,readdirSync:opts.fs.readdirSync||readdirSync,realpath:opts.
fs.realpath||realpath,realpathSync:opts.fs.realpathSync||realpathSync,stat:opts.fs.stat||stat,statSync:opts.fs.statSync||statSync}),opts.debug&&log("globbing with options:",opts),opts}function getCrawler(globInput,inputOptions={}){
var _ref;if(globInput&&inputOptions?.patterns)throw new Error("Cannot pass patterns as both an argument and an option");let isModern=isReadonlyArray(globInput)||typeof globInput=="string",patterns=ensureStringArray(
(_ref=isModern?globInput:globInput.patterns)!==null&&_ref!==void 0?_ref:"**/*"),options=getOptions(isModern?inputOptions:globInput);return patterns.length>0?buildCrawler(options,patterns):[]}async function glob(globInput,options){
let[crawler,relative2]=getCrawler(globInput,options);return crawler?formatPaths(await crawler.withPromise(),relative2):[]}var SKIPPED_FOLDERS=["node_modules",".git"];async function findFiles(globs,cwd){let wanted=[...new Set(globs.filter(pattern=>!pattern.startsWith("!")))],unwanted=globs.filter(pattern=>pattern.startsWith(
"!")).map(pattern=>pattern.slice(1)),matches=await Promise.all(wanted.map(pattern=>expand(pattern,unwanted,cwd)));return{paths:[...new Set(matches.flat())].sort(),unmatched:wanted.filter((_,index)=>matches[index]?.
length===0)}}async function expand(written,unwanted,cwd){let literal=resolve3(cwd,written);if((await stat2(literal).catch(()=>{}))?.isFile())return[literal];let pattern=withSlashes(written),skipped=SKIPPED_FOLDERS.
filter(folder=>!pattern.split("/").includes(folder)),base=/^(?:[^*?[\]{}()]*\/)?/.exec(pattern)?.[0]??"",anchored=one=>posix6.normalize(isAbsolute2(one)?one:`${convertPathToPattern(cwd)}/${one}`),paths=await glob(
pattern.slice(base.length)||"*",{cwd:resolve3(cwd,base),ignore:skipped.map(folder=>`**/${folder}/**`),absolute:!0,dot:!0,expandDirectories:!1,followSymbolicLinks:!1}),isUnwanted=(0,import_picomatch3.default)(
unwanted.map(withSlashes).map(anchored),{dot:!0});return paths.filter(path=>!isUnwanted(path)).map(path=>resolve3(path))}function withSlashes(pattern){return pattern.replaceAll("\\","/")}export{languageOf,spellingsOf,outlineOf,codebaseOf,contains,findFiles,LINE_TOO_LONG,gatherChange,readableFiles,describeFile,prepareBriefing,halve,scheduleBatches};
