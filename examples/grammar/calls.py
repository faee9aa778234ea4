# A grammar for PLY. A function is applied by writing its argument after it.
tokens = ('NAME', 'PLUS', 'OPEN', 'CLOSE')

t_NAME = r'[a-z]+'
t_PLUS = r'\+'
t_OPEN = r'\('
t_CLOSE = r'\)'

precedence = (
    ('left', 'PLUS'),
    ('left', 'APPLY'),
)


def p_sum(p):
    'expr : expr PLUS expr'
    p[0] = ('+', p[1], p[3])


def p_application(p):
    'expr : expr expr %prec APPLY'
    p[0] = ('apply', p[1], p[2])


def p_operand(p):
    '''expr : NAME
            | OPEN expr CLOSE'''
    p[0] = p[1] if len(p) == 2 else p[2]
