#import "/style.typ": dossier
#show: dossier
{% for name, path in chapters %}

#metadata(none)#label("chapter-" + {{ name }})
#include {{ path }}
{% endfor %}
