# Bash completion for switchplane and switchplane-cli. Commands and options are read from --help.
_switchplane() {
  local program=$1 current=$2 previous=$3 words= command=()
  [[ $program == *-cli ]] && ((COMP_CWORD > 1)) && command=("${COMP_WORDS[1]}")
  if [[ $current == -* ]]; then
    words=$("$program" "${command[@]}" --help 2>/dev/null | grep -oE -- '--[a-z-]+' | sort -u)
  elif [[ $program == *-cli ]] && ((COMP_CWORD == 1)); then
    words=$("$program" --help | sed -n '/^Subcommands/,/^$/s/^  \([a-z]*\) .*/\1/p')
  elif [[ $previous == --* ]]; then
    words=$("$program" "${command[@]}" --help 2>/dev/null | sed -n "s/^  $previous [A-Z]*:{\([^}]*\)}.*/\1/p" | tr , ' ')
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _switchplane switchplane switchplane-cli
