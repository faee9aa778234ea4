# Bash completion for the interpretar_* programs. The options come from each program's own --help.

_interpretar() {
  local current=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} help words
  # Bash splits --emit=parse into three words.
  if [[ $current == = ]]; then
    current=
  elif [[ $option == = ]]; then
    option=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  help=$("$1" --help 2>/dev/null) || return
  if [[ $option == --trace && ${COMP_WORDS[*]:COMP_CWORD-1:2} == *=* ]]; then
    words=calls
  elif [[ $option == --* && $help =~ $option\ +([a-z0-9]+(\|[a-z0-9]+)+) ]]; then
    words=${BASH_REMATCH[1]//|/ }
  elif [[ $current == -* ]]; then
    words=$(grep -o -- '--[a-z-]*' <<<"$help")
  else
    return
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _interpretar interpretar_{melon,lambda,firstorder,flang,fr,pl,grammar}
