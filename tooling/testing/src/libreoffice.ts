// Drives a headless LibreOffice through a Basic macro, since Debian's libreoffice-calc brings no other scripting.
import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

export interface LibreOfficeJob {
  input: string;
  /** Each is `insertRows`, `deleteRows`, `insertColumns`, `deleteColumns`, `move` or `set`, a sheet, a range and perhaps an argument. */
  edits?: (string | number)[][];
  /** Where to save the workbook as xlsx, once it is calculated. Without it, the workbook is only opened. */
  output?: string;
}

/** How many sheets the workbook had, or why the job failed. */
export type LibreOfficeResult = { sheets: number } | { error: string };

// An error that no handler takes opens a dialog, which nobody can close.
const MACRO = `
Sub Main
  Dim job As String, source As Integer, results As Integer
  source = FreeFile : Open Environ("JOBS") For Input As #source
  results = FreeFile : Open Environ("RESULTS") For Output As #results
  Do While Not EOF(source)
    Line Input #source, job
    Print #results, RunJob(Split(job, Chr(9)))
  Loop
  Close #source : Close #results
  StarDesktop.terminate()
End Sub

Function RunJob(fields) As String
  Dim opening(0) As New com.sun.star.beans.PropertyValue, saving(0) As New com.sun.star.beans.PropertyValue
  opening(0).Name = "Hidden" : opening(0).Value = True
  saving(0).Name = "FilterName" : saving(0).Value = "Calc MS Excel 2007 XML"
  On Error GoTo Failed
  book = StarDesktop.loadComponentFromURL(fields(0), "_blank", 0, opening())
  If IsNull(book) Then
    RunJob = "it does not open"
    Exit Function
  End If
  For place = 2 To UBound(fields)
    MakeEdit(book, Split(fields(place), "|"))
  Next
  If Len(fields(1)) > 0 Then
    book.calculateAll()
    book.storeToURL(fields(1), saving())
  End If
  RunJob = CStr(book.Sheets.Count)
  book.close(True)
  Exit Function
Failed:
  RunJob = Replace(Error(), Chr(10), " ")
End Function

Sub MakeEdit(book, words)
  sheet = book.Sheets.getByName(words(1))
  cells = sheet.getCellRangeByName(words(2))
  area = cells.RangeAddress
  Select Case words(0)
    Case "insertRows" : sheet.Rows.insertByIndex(area.StartRow, cells.Rows.Count)
    Case "deleteRows" : sheet.Rows.removeByIndex(area.StartRow, cells.Rows.Count)
    Case "insertColumns" : sheet.Columns.insertByIndex(area.StartColumn, cells.Columns.Count)
    Case "deleteColumns" : sheet.Columns.removeByIndex(area.StartColumn, cells.Columns.Count)
    Case "move" : sheet.moveRange(sheet.getCellRangeByName(words(3)).CellAddress, area)
    Case "set" : cells.setFormula(words(3))
  End Select
End Sub`;

const LIBRARY = 'xmlns:library="http://openoffice.org/2000/library"';
const PROFILE = {
  // Without this, the first start overwrites the macro with an empty one.
  'registrymodifications.xcu':
    '<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Setup/Office">' +
    '<prop oor:name="ooSetupInstCompleted" oor:op="fuse"><value>true</value></prop></item></oor:items>',
  'basic/script.xlc': `<library:libraries ${LIBRARY}><library:library library:name="Standard" library:link="false"/></library:libraries>`,
  'basic/Standard/script.xlb': `<library:library ${LIBRARY} library:name="Standard"><library:element library:name="Jobs"/></library:library>`,
  'basic/Standard/Jobs.xba': `<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Jobs" script:language="StarBasic">${MACRO}</script:module>`,
};

const START_MILLISECONDS = 60_000;
const JOB_MILLISECONDS = 5_000;

export const hasLibreOffice = (): boolean => spawnSync('soffice', ['--version']).status === 0;

function writeProfile(folder: string): void {
  for (const [name, xml] of Object.entries(PROFILE)) {
    const path = join(folder, 'user', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `<?xml version="1.0" encoding="UTF-8"?>\n${xml}`);
  }
}

const formatJob = ({ input, output, edits = [] }: LibreOfficeJob): string =>
  [pathToFileURL(input), output ? pathToFileURL(output) : '', ...edits.map((edit) => edit.join('|'))].join('\t');

/** Runs all the jobs in one LibreOffice, with a profile of its own. Their results come in the same order. */
export async function runLibreOffice(jobs: LibreOfficeJob[]): Promise<LibreOfficeResult[]> {
  const folder = mkdtempSync(join(tmpdir(), 'eparse-libreoffice-'));
  const [JOBS, RESULTS] = [join(folder, 'jobs.txt'), join(folder, 'results.txt')];
  try {
    writeProfile(folder);
    writeFileSync(JOBS, jobs.map((job) => `${formatJob(job)}\n`).join(''));
    const profile = `-env:UserInstallation=${pathToFileURL(folder).href}`;
    await promisify(execFile)('soffice', [profile, '--headless', '--norestore', 'macro:///Standard.Jobs.Main'], {
      env: { ...process.env, JOBS, RESULTS },
      timeout: START_MILLISECONDS + JOB_MILLISECONDS * jobs.length,
    });
    const lines = readFileSync(RESULTS, 'utf8').split(/\r?\n/).slice(0, -1);
    if (lines.length !== jobs.length)
      throw new Error(`LibreOffice stopped after ${lines.length} of ${jobs.length} jobs.`);
    return lines.map((line) => (/^\d+$/.test(line) ? { sheets: Number(line) } : { error: line }));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
